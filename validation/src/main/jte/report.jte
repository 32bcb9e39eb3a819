@import org.discmodes.validation.checks.Report
@import org.discmodes.validation.checks.Result
@import org.discmodes.validation.checks.Status
@import org.discmodes.validation.report.Section
@param Report report
@template.layout(title = report.title(), body = @`
<p class="verdict ${report.passed() ? "pass" : "fail"}">${report.verdict()}</p>
<nav><a href="#summary">Summary</a> <a href="#figures">Figures</a> <a href="#checks">Each check</a> <a href="#run">This run</a></nav>
<h2 id="summary">Summary</h2>
<form id="filter" hidden>
<label>Group <select name="group"><option value="">all</option>@for(String group : report.results().stream().map(result -> result.check().group().label()).distinct().toList())<option>${group}</option>@endfor</select></label>
<label>Status <select name="status"><option value="">all</option>@for(Status status : Status.values())<option>${status.label()}</option>@endfor</select></label>
<output></output>
</form>
<div class="scroll tall" tabindex="0"><table class="summary">
<thead><tr><th>Check</th><th>Status</th><th>Expected</th><th>Measured</th><th>Error</th><th>Tolerance</th><th>Source</th></tr></thead>
<tbody>
@for(Result result : report.ranked())
<tr data-group="${result.check().group().label()}" data-status="${result.status().label()}"><td><a href="#${result.check().id()}">${result.check().id()}</a></td><td><span class="status ${result.status().label()}">${result.status().label()}</span></td><td>${result.outcome().expected().toString()}</td><td>${result.outcome().measured().toString()}</td><td>${Result.brief(result.outcome().error())}</td><td>${Result.brief(result.outcome().tolerance())}</td><td>${result.check().source()}</td></tr>
@endfor
</tbody>
</table></div>
<div id="figures">
@for(Section section : report.sections())
@template.section(section = section)
@endfor
</div>
<h2 id="checks">Each check</h2>
@for(Result result : report.ranked())
@template.check(result = result)
@endfor
<h2 id="run">This run</h2>
<dl>
@for(var fact : report.run().entrySet())
<dt>${fact.getKey().replace('_', ' ')}</dt><dd>${String.valueOf(fact.getValue())}</dd>
@endfor
</dl>
`)
