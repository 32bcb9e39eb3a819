@import java.util.List
@import org.discmodes.validation.report.Section
@param Section section
<section>
<h2>${section.title()}</h2>
@for(String paragraph : section.paragraphs())
<p>${paragraph}</p>
@endfor
@if(!section.table().isEmpty())
<div class="scroll"><table>
<thead><tr>@for(String cell : section.table().get(0))<th>${cell}</th>@endfor</tr></thead>
<tbody>
@for(List<String> row : section.table().subList(1, section.table().size()))
<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
@endfor
</tbody>
</table></div>
@endif
@template.figures(plots = section.plots(), pictures = section.pictures())
</section>
