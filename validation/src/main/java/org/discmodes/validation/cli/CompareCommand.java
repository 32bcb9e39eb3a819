package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.Mode;
import org.discmodes.solver.modes.Spectrum;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Growth;
import org.discmodes.validation.cases.Shell;
import org.discmodes.validation.cases.Store;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Report;
import org.discmodes.validation.checks.Result;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.suite.CrossChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "Holds a simulation, ours or yours, against linear theory, and writes a report.",
    footer = {
      "  discmodes compare --disc isochrone:mk=12 --kernel Q2 --eps 0.3",
      "  discmodes compare --disc mestel:q=6,n=4 --kernel P0 --eps 0.1 --data run/*.hdf5"
    })
final class CompareCommand extends Action {
  @Mixin CaseOptions options;
  @Mixin RunOptions runOptions;

  @Option(
      names = "--data",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Your snapshots or amplitude tables, in place of our simulation.")
  List<Path> data = List.of();

  @Option(
      names = "--max-error",
      paramLabel = "SHARE",
      description =
          "The share of |omega| allowed (default: 0.5%%). The growth rate gets six times that, and"
              + " at least 3%%.")
  String maxError = Text.number(CrossChecks.SHARE);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reports/compare).")
  Path out = Path.of("reports", "compare");

  @Spec CommandSpec spec;

  @Override
  int run(Console console) {
    Case problem = options.problem();
    double share = OptionTypes.share("--max-error", maxError);
    Engines engines = new Engines(Store.inMemory(), threads, console);
    SimulationSettings settings = data.isEmpty() ? runOptions.settings(problem, threads) : null;
    AtomicFile.writableFolder(out);
    long start = System.nanoTime();
    Growth growth =
        settings != null
            ? engines.simulate(problem, settings).growth()
            : FitCommand.fit(data, problem.m(), console);
    Check check =
        settings != null
            ? CrossChecks.check("cross-check", problem, settings, share)
            : CrossChecks.ofData(problem, growth, share);
    Result result =
        check.run(
            engines,
            "./discmodes "
                + spec.root().commandLine().getParseResult().originalArgs().stream()
                    .map(Shell::quote)
                    .collect(Collectors.joining(" ")));
    Spectrum spectrum = CrossChecks.theory(engines, problem, growth);
    List<List<String>> linear =
        Figures.modeTable(spectrum.modes().stream().map(Frequency::of).toList(), problem.m());
    List<List<String>> measured = Figures.modeTable(growth.modes(), problem.m());
    Report report =
        new Report(
            problem.toString(),
            List.of(result),
            List.of(
                Section.of("Linear theory").withTable(linear),
                Section.of("Simulation").withTable(measured)),
            Report.circumstances(threads, (System.nanoTime() - start) / 1e9));
    report.write(out);
    growth.warnings().forEach(console::warn);
    if (json) {
      Map<String, Object> values = problem.json();
      values.putAll(
          Json.object(
              "linear",
              engine(spectrum.modes().stream().map(Frequency::of).toList()),
              "nbody",
              engine(growth.modes()),
              "status",
              result.status(),
              "error",
              result.outcome().error(),
              "tolerance",
              result.outcome().tolerance(),
              "notes",
              result.outcome().notes()));
      console.print(Json.pretty(values));
    } else {
      console.print(problem + "\nLinear theory:");
      console.print(linear);
      console.print("Simulation:");
      console.print(measured);
      console.print(
          result.status().label()
              + ": "
              + result.summary()
              + "\nReport: "
              + out.resolve("index.html"));
    }
    return !report.passed()
        ? FAILED
        : spectrum.modes().stream().limit(1).allMatch(Mode::converged)
            ? DONE
            : ModesCommand.warnOf(spectrum, console);
  }

  /** The fastest mode's parts, if there is one, and all modes. */
  private static Map<String, Object> engine(List<Frequency> modes) {
    Map<String, Object> values =
        modes.isEmpty()
            ? Json.object()
            : Json.object(
                "re", modes.get(0).re(), "im", modes.get(0).im(), "error", modes.get(0).error());
    values.put("modes", modes);
    return values;
  }
}
