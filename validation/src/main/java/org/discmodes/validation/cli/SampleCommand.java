package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.disc.Disc;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.nbody.simulation.Snapshot;
import org.discmodes.solver.modes.Spectrum;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Store;
import org.discmodes.validation.files.Csv;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.SnapshotFormat;
import org.discmodes.validation.report.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Writes quiet-start particles for your own code, the axisymmetric force that it must apply,"
            + " and the predicted modes.",
    footer = {
      "  discmodes sample --disc isochrone:mk=12 --kernel P0 --eps 0.1 --out start",
      "  discmodes sample --disc mestel:q=6,n=4 --eps 0.1 --particles 1e6 --format columns"
    })
final class SampleCommand extends Action {
  /** The force table covers this many decades on each side of the scale radius. */
  private static final int DECADES = 4;

  private static final int ROWS_PER_DECADE = 500;

  @Mixin CaseOptions options;
  @Mixin SamplingOptions sampling;

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "FORMAT",
      description = "Among hdf5, ecsv and columns (default: all three).")
  List<SnapshotFormat> formats = List.of(SnapshotFormat.values());

  @Option(
      names = "--perturbation",
      paramLabel = "A",
      description = "Relative radial displacement with m arms, to start the modes (default: 1e-6).")
  double perturbation = 1e-6;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reports/sample).")
  Path out = Path.of("reports", "sample");

  @Override
  int run(Console console) {
    Case problem = options.problem();
    Require.between("perturbation", perturbation, 0, 0.5);
    SimulationSettings settings = sampling.settings(problem.m(), threads);
    AtomicFile.writableFolder(out);
    // A power of 2 keeps the start quiet on the polar meshes that most codes have.
    Snapshot start =
        Snapshot.initial(
            problem.disc(),
            sampling.ringSize != null
                ? settings
                : settings.withRingSize(4 * Integer.highestOneBit(problem.m())));
    if (sampling.ringSize != null
        && sampling.ringSize > 1
        && 2 * problem.m() % sampling.ringSize == 0) {
      console.warn(
          "rings of "
              + sampling.ringSize
              + " are not quiet for m = "
              + problem.m()
              + "; choose a size that does not divide 2m");
    }
    displace(start, problem);
    List<String> files =
        new ArrayList<>(
            formats.stream()
                .map(format -> format.write(start, out, "particles").toString())
                .toList());
    forceTable(problem.disc()).write(out.resolve("axisymmetric-force.csv"));
    files.addAll(
        List.of(
            out.resolve("axisymmetric-force.csv").toString(),
            out.resolve("modes.json").toString()));
    Spectrum spectrum = new Engines(Store.inMemory(), threads, console).linear(problem);
    Map<String, Object> result = problem.json();
    result.putAll(
        Json.object(
            "format",
            1,
            "particles",
            start.count(),
            "seed",
            settings.seed(),
            "min_growth",
            Engines.MIN_GROWTH,
            "modes",
            spectrum.modes(),
            "files",
            files));
    AtomicFile.write(out.resolve("modes.json"), Json.pretty(result));
    if (json) {
      console.print(Json.pretty(result));
    } else {
      console.print(
          start.count()
              + " particles of "
              + problem
              + "\n"
              + String.join("\n", files)
              + "\nPredicted modes that grow faster than "
              + Text.number(Engines.MIN_GROWTH)
              + ":");
      console.print(
          Figures.modeTable(spectrum.modes().stream().map(Frequency::of).toList(), problem.m()));
    }
    return ModesCommand.warnOf(spectrum, console);
  }

  private void displace(Snapshot s, Case problem) {
    for (int i = 0; i < s.count(); i++) {
      double r = Math.hypot(s.x()[i], s.y()[i]) / problem.disc().scaleRadius();
      double factor =
          1
              + perturbation
                  * r
                  * Math.exp((1 - r * r) / 2)
                  * Math.cos(problem.m() * Math.atan2(s.y()[i], s.x()[i]));
      s.x()[i] *= factor;
      s.y()[i] *= factor;
    }
  }

  private static Csv forceTable(Disc disc) {
    Csv table = new Csv("r", "radial_acceleration", "potential", "circular_speed");
    for (int i = -DECADES * ROWS_PER_DECADE; i <= DECADES * ROWS_PER_DECADE; i++) {
      double r = disc.scaleRadius() * Math.pow(10, (double) i / ROWS_PER_DECADE);
      table.row(
          r,
          -r * disc.angularSpeedSquared(r),
          -disc.potential(r),
          r * Math.sqrt(disc.angularSpeedSquared(r)));
    }
    return table;
  }
}
