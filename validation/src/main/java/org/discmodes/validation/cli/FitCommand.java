package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Progress;
import org.discmodes.nbody.fit.Amplitudes;
import org.discmodes.nbody.fit.ModeFit;
import org.discmodes.nbody.fit.ModeFitter;
import org.discmodes.validation.cases.Growth;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.SnapshotSeries;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Html;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.report.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measures growing modes in your snapshots or amplitude tables.",
    footer = {
      "  discmodes fit amplitudes.csv",
      "  discmodes fit run/snapshot-*.hdf5 --m 2 --out fit"
    })
final class FitCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Snapshots (HDF5, ECSV, columns), or tables with the columns t, re, im; in any order.")
  List<Path> files = List.of();

  @Option(names = "--m", paramLabel = "M", description = "Number of arms (default: 2).")
  int m = 2;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write a page with the growth curve and its fit.")
  @Nullable Path out;

  static Growth fit(List<Path> files, int m, Progress progress) {
    Amplitudes data = SnapshotSeries.read(files, m, progress);
    ModeFit fit = ModeFitter.fit(data);
    return Growth.of(data, fit.modes(), fit.warnings());
  }

  @Override
  int run(Console console) {
    Optional.ofNullable(out).ifPresent(AtomicFile::writableFolder);
    Growth growth = fit(files, m, console);
    List<List<String>> table =
        growth.modes().isEmpty()
            ? List.of(List.of("no growing mode found"))
            : Figures.modeTable(growth.modes(), m);
    if (out != null) {
      Html.write(
          out.resolve("index.html"),
          "Fitted modes",
          List.of(
              Section.of("Modes", growth.warnings().toArray(String[]::new))
                  .withTable(table)
                  .withPlots(List.of(Figures.growth("Growth", growth, Trace.other(0))))));
    }
    if (json) {
      console.print(
          Json.pretty(
              Json.object(
                  "modes",
                  growth.modes(),
                  "window",
                  Arrays.stream(growth.window()).limit(2).toArray(),
                  "warnings",
                  growth.warnings())));
    } else {
      console.print(table);
    }
    growth.warnings().forEach(console::warn);
    return DONE;
  }
}
