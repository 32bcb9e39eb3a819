package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Text;
import org.discmodes.solver.modes.Mode;
import org.discmodes.solver.modes.ModeShape;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.Spectrum;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.ModePage;
import org.discmodes.validation.report.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Finds every linear mode that grows faster than a rate, with no starting guess.",
    footer = {
      "  discmodes modes --disc mestel:q=6,n=4 --tolerance 1e-6",
      "  discmodes modes --disc isochrone:mk=12 --kernel Q2 --eps 0.1 --scale force --out modes"
    })
final class ModesCommand extends Action {
  @Mixin CaseOptions options;
  @Mixin SolverOptions solverOptions;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write eigenfunctions and torques, as CSV, as pictures and as a page.")
  @Nullable Path out;

  @Override
  int run(Console console) {
    Case problem = options.problem();
    ModeSolver solver = solverOptions.solver(problem, threads, console);
    Optional.ofNullable(out).ifPresent(AtomicFile::writableFolder);
    Spectrum spectrum = solver.solve(problem.softening());
    List<ModeShape> shapes =
        spectrum.modes().stream()
            .map(mode -> solver.shape(spectrum, mode, problem.softening()))
            .toList();
    List<List<String>> table = table(problem, spectrum, shapes);
    String count =
        spectrum.winding() == 0
            ? solverOptions.nothingFound()
            : "zeros above "
                + Text.number(solverOptions.minGrowth)
                + " by the argument principle: "
                + spectrum.winding();
    if (out != null) {
      ModePage.write(
          out,
          problem,
          Section.of("Modes", count).withTable(shapes.isEmpty() ? List.of() : table),
          shapes);
    }
    if (json) {
      console.print(Json.pretty(json(problem, spectrum, shapes, count)));
    } else {
      console.print(problem.toString());
      if (!shapes.isEmpty()) {
        console.print(table);
      }
      console.print(count);
    }
    return warnOf(spectrum, console);
  }

  /** Says what has not converged, and returns the exit code. */
  static int warnOf(Spectrum spectrum, Console console) {
    spectrum.modes().stream()
        .filter(mode -> !mode.converged())
        .forEach(
            mode ->
                console.warn(
                    "the mode "
                        + Frequency.of(mode)
                        + " has not converged: its error is "
                        + Text.number(mode.error(), 2)));
    spectrum
        .unresolved()
        .forEach(
            mode ->
                console.warn(
                    "a zero near "
                        + Frequency.of(mode)
                        + " is unresolved: it may be a slow mode or an artefact"));
    if (spectrum.winding() != spectrum.modes().size() + spectrum.unresolved().size()) {
      console.warn("the zeros found do not match the count of " + spectrum.winding());
    }
    return spectrum.converged() ? DONE : NOT_CONVERGED;
  }

  private static List<List<String>> table(Case problem, Spectrum spectrum, List<ModeShape> shapes) {
    List<List<String>> rows =
        Figures.modeTable(spectrum.modes().stream().map(Frequency::of).toList(), problem.m());
    rows.set(
        0,
        Stream.concat(
                rows.get(0).stream(),
                Stream.of("inner Lindblad", "corotation", "outer Lindblad", "converged"))
            .toList());
    for (int i = 0; i < shapes.size(); i++) {
      List<String> row = new ArrayList<>(rows.get(i + 1));
      for (int l = -1; l <= 1; l++) {
        List<Double> radii = shapes.get(i).resonanceRadii(l);
        row.add(
            radii.isEmpty()
                ? "none"
                : radii.stream().map(r -> Text.number(r, 4)).collect(Collectors.joining(", ")));
      }
      row.add(spectrum.modes().get(i).converged() ? "yes" : "NO");
      rows.set(i + 1, row);
    }
    return rows;
  }

  private Map<String, Object> json(
      Case problem, Spectrum spectrum, List<ModeShape> shapes, String count) {
    List<Map<String, Object>> modes =
        IntStream.range(0, shapes.size())
            .mapToObj(
                i -> {
                  Mode mode = spectrum.modes().get(i);
                  return Json.object(
                      "re",
                      mode.re(),
                      "im",
                      mode.im(),
                      "error",
                      mode.error(),
                      "converged",
                      mode.converged(),
                      "pattern_speed",
                      mode.re() / problem.m(),
                      "inner_lindblad",
                      shapes.get(i).resonanceRadii(-1),
                      "corotation",
                      shapes.get(i).resonanceRadii(0),
                      "outer_lindblad",
                      shapes.get(i).resonanceRadii(1));
                })
            .toList();
    Map<String, Object> result = problem.json();
    result.putAll(
        Json.object(
            "min_growth",
            solverOptions.minGrowth,
            "modes",
            modes,
            "unresolved",
            spectrum.unresolved(),
            "winding",
            spectrum.winding(),
            "converged",
            spectrum.converged(),
            "message",
            count,
            "resolution",
            spectrum.resolution()));
    return result;
  }
}
