package org.discmodes.validation.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.RunResult;
import org.discmodes.nbody.simulation.Simulation;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.nbody.simulation.Snapshot;
import org.discmodes.validation.cases.Build;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Ensemble;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Run;
import org.discmodes.validation.files.AmplitudeFiles;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.SnapshotFormat;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.RunPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Runs an N-body simulation on a polar grid, and fits its modes.",
    footer = {
      "  discmodes simulate --disc mestel:q=6,n=4 --kernel P0 --eps 0.1 --seeds 4",
      "  discmodes simulate --eps 0.1 --harmonics 0-8 --axisymmetric corrected \\",
      "      --perturbation 1e-4 --time 200 --out bar"
    })
final class SimulateCommand extends Action {
  /** What a shell reports for a process that Ctrl-C ended. */
  private static final int INTERRUPTED = 130;

  @Mixin CaseOptions options;
  @Mixin RunOptions runOptions;

  @Option(
      names = "--seeds",
      paramLabel = "K",
      description = "Run so many seeds from --seed on, and give their mean and scatter.")
  int seeds = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a page, the amplitudes, the last snapshot and checkpoints here.")
  @Nullable Path out;

  @Option(
      names = "--snapshot-every",
      paramLabel = "T",
      description = "With --out, also write snapshots this far apart in time.")
  @Nullable Double snapshotInterval;

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "FORMAT",
      description = "Snapshot formats among hdf5, ecsv and columns (default: hdf5,ecsv).")
  List<SnapshotFormat> formats = List.of(SnapshotFormat.HDF5, SnapshotFormat.ECSV);

  @Option(
      names = "--checkpoint-every",
      paramLabel = "SECONDS",
      description = "Wall time between checkpoints (default: 120).")
  double checkpointSeconds = 120;

  @Option(
      names = "--resume",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Go on from the last checkpoint of the same command, or from that file.")
  @Nullable String resume;

  @Override
  int run(Console console) {
    Case problem = options.problem();
    SimulationSettings settings = runOptions.settings(problem, threads);
    check(problem, settings);
    List<Run> runs = new ArrayList<>();
    Map<String, Object> result = problem.json();
    for (int k = 0; k < seeds; k++) {
      console.task("seed " + (settings.seed() + k));
      Optional<RunResult> finished =
          simulate(problem, settings.withSeed(settings.seed() + k), k, console);
      if (finished.isEmpty()) {
        return INTERRUPTED;
      }
      RunResult one = finished.get();
      runs.add(Run.of(one));
      result.merge("particle_substeps", one.substeps(), (a, b) -> (Long) a + (Long) b);
      Json.object(
              "energy_error",
              one.energyError(),
              "angular_momentum_error",
              one.momentumError(),
              "at_origin",
              one.atOrigin(),
              "beyond_grid",
              one.beyondGrid(),
              "steps",
              one.steps(),
              "particles",
              one.particles())
          .forEach(
              (key, value) ->
                  result.merge(
                      key,
                      value,
                      (a, b) -> ((Number) a).doubleValue() >= ((Number) b).doubleValue() ? a : b));
    }
    report(problem, new Ensemble(runs), result, console);
    return DONE;
  }

  private void check(Case problem, SimulationSettings settings) {
    Require.whole("seeds", seeds, 1, 10_000);
    Require.between("checkpoint-every", checkpointSeconds, 0, 1e9);
    if (snapshotInterval != null
        && (Require.positive("snapshot-every", snapshotInterval) > 0 && out == null)) {
      throw new BadInputException("--snapshot-every needs --out");
    }
    if (seeds > 1 && resume != null && !resume.isEmpty()) {
      throw new BadInputException("with --seeds, --resume takes no file");
    }
    if (out != null) {
      Snapshot.requireMemory(Simulation.check(problem.disc(), problem.softening(), settings));
      AtomicFile.writableFolder(out);
    }
  }

  private Optional<RunResult> simulate(
      Case problem, SimulationSettings settings, int index, Console console) {
    Path folder = out == null || seeds == 1 ? out : out.resolve("seed-" + settings.seed());
    Path file =
        folder != null
            ? folder.resolve("checkpoint.bin")
            : Path.of(
                "discmodes-"
                    + Build.hash(
                            (problem.key() + settings.withSteps(1))
                                .getBytes(StandardCharsets.UTF_8))
                        .substring(0, 8)
                    + ".checkpoint");
    CheckpointedRun runner = new CheckpointedRun(file, checkpointSeconds, console);
    boolean resuming = resume != null && (seeds == 1 || Files.exists(file));
    try (Simulation simulation =
        resuming
            ? runner.resume(
                problem, settings, resume == null || resume.isEmpty() ? file : Path.of(resume))
            : runner.start(problem, settings)) {
      if (index == 0) {
        simulation.warnings().forEach(console::warn);
      }
      double[] before = {resuming ? simulation.time() : -1e-300};
      Runnable snapshots =
          () -> {
            if (folder != null
                && snapshotInterval != null
                && Math.floor(simulation.time() / snapshotInterval)
                    > Math.floor(before[0] / snapshotInterval)) {
              snapshot(simulation, folder);
            }
            before[0] = simulation.time();
          };
      snapshots.run();
      if (!runner.finish(simulation, snapshots)) {
        return Optional.empty();
      }
      RunResult result = simulation.result();
      result.warnings().stream()
          .filter(warning -> !simulation.warnings().contains(warning))
          .forEach(
              warning ->
                  console.warn((seeds > 1 ? "seed " + settings.seed() + ": " : "") + warning));
      if (folder != null) {
        runner.save(simulation);
        snapshot(simulation, folder);
        AmplitudeFiles.write(folder.resolve("amplitudes.csv"), result.masses(), result.radii());
        RunPage.write(folder.resolve("index.html"), problem, result);
        console.tell("Page: " + folder.resolve("index.html"));
      } else {
        runner.discard();
      }
      return Optional.of(result);
    }
  }

  private void snapshot(Simulation simulation, Path folder) {
    Snapshot snapshot = simulation.snapshot();
    formats.forEach(
        format -> format.write(snapshot, folder, Text.format("snapshot-%07d", simulation.steps())));
  }

  private void report(
      Case problem, Ensemble ensemble, Map<String, Object> result, Console console) {
    long particleSteps = ensemble.runs().stream().mapToLong(Run::particleSteps).sum();
    double seconds = ensemble.runs().stream().mapToDouble(Run::steppingSeconds).sum();
    List<Map<String, Object>> modes = new ArrayList<>();
    for (List<Frequency> found : ensemble.modes()) {
      Frequency mean = Frequency.mean(found);
      modes.add(
          Json.object(
              "re",
              mean.re(),
              "im",
              mean.im(),
              "error",
              mean.error(),
              "pattern_speed",
              mean.re() / problem.m()));
      if (found.size() > 1) {
        modes
            .get(modes.size() - 1)
            .putAll(Json.object("scatter", Frequency.scatter(found), "runs", found.size()));
      }
    }
    result.putAll(
        Json.object(
            "modes",
            modes,
            "particle_steps",
            particleSteps,
            "stepping_seconds",
            seconds,
            "settings",
            ensemble.runs().get(0).settings(),
            "warnings",
            ensemble.runs().stream()
                .flatMap(run -> run.growth().warnings().stream())
                .distinct()
                .toList()));
    if (seeds > 1) {
      result.put(
          "runs",
          ensemble.runs().stream()
              .map(
                  run ->
                      Json.object(
                          "seed",
                          Long.valueOf(run.settings().get("seed")),
                          "modes",
                          run.growth().modes()))
              .toList());
    }
    if (out != null) {
      AtomicFile.write(out.resolve("result.json"), Json.pretty(result));
    }
    if (json) {
      console.print(Json.pretty(result));
      return;
    }
    console.print(
        problem
            + "\n"
            + ensemble.runs().get(0).summary()
            + (seeds > 1 ? " and the next " + (seeds - 1) : ""));
    console.print(
        modes.isEmpty()
            ? List.of(List.of("no growing mode found"))
            : Figures.modeTable(
                ensemble.modes().stream().map(Frequency::mean).toList(), problem.m()));
    ensemble.modes().stream()
        .filter(found -> found.size() > 1)
        .forEach(
            found ->
                console.print(
                    "scatter of "
                        + Frequency.mean(found)
                        + " between "
                        + found.size()
                        + " runs: "
                        + Text.number(Frequency.scatter(found), 2)));
    console.print(
        Text.format(
            "%d steps at %.1f million particle-steps a second; energy error %.1e, angular momentum"
                + " error %.1e",
            result.get("steps"),
            particleSteps / Math.max(seconds, 1e-9) / 1e6,
            result.get("energy_error"),
            result.get("angular_momentum_error")));
  }
}
