package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.Track;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Curve;
import org.discmodes.validation.files.Csv;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.KernelFiles;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Html;
import org.discmodes.validation.report.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Follows modes through softening length, with one response matrix. Writes sweep.csv and a"
            + " plot.",
    footer = {
      "  discmodes sweep --disc mestel:q=6,n=4 --scale force --to 0.2",
      "  discmodes sweep --kernels P0,F3 --scale bias --to 0.1 --modes 1,2"
    })
final class SweepCommand extends Action {
  @Mixin DiscOptions disc;
  @Mixin SolverOptions solverOptions;

  @Option(
      names = {"--kernels", "--kernel"},
      split = ",",
      paramLabel = "KERNEL",
      description = "The kernels (default: P0,Q2,F3,L2).")
  List<String> kernels = List.of("P0", "Q2", "F3", "L2");

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "raw (default), force (eps_F), or bias (eps_0, or eps_2 where a_0 = 0).")
  LengthScale scale = LengthScale.RAW;

  @Option(names = "--from", paramLabel = "LENGTH", description = "The first length (default: 0).")
  double from;

  @Option(
      names = {"--to", "--eps"},
      paramLabel = "LENGTH",
      description = "The last length (default: 0.2).")
  double to = 0.2;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The number of lengths (default: 51).")
  int points = 51;

  @Option(
      names = "--modes",
      split = ",",
      paramLabel = "N",
      description =
          "The modes to follow, numbered from the fastest at the first length (default: 1).")
  List<Integer> ranks = List.of(1);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reports/sweep).")
  Path out = Path.of("reports", "sweep");

  @Override
  int run(Console console) {
    Case problem = disc.newtonian();
    List<Double> lengths =
        IntStream.range(0, Require.whole("points", points, 2, 10_000))
            .mapToObj(i -> Double.valueOf(Text.number(from + (to - from) * i / (points - 1), 14)))
            .toList();
    List<Kernel> chosen = kernels.stream().distinct().map(KernelFiles::parse).toList();
    ModeSolver solver = solverOptions.solver(problem, threads, console);
    AtomicFile.writableFolder(out);
    List<Track> tracks = solver.sweep(chosen, scale, lengths, ranks.stream().distinct().toList());
    List<String> notes = new ArrayList<>();
    ranks.stream()
        .filter(rank -> tracks.stream().noneMatch(track -> track.rank() == rank))
        .forEach(
            rank ->
                notes.add(
                    rank == 1
                        ? solverOptions.nothingFound()
                        : "there is no mode "
                            + rank
                            + " that grows faster than "
                            + Text.number(solverOptions.minGrowth)));
    Csv table =
        new Csv(
            "kernel", "mode", "length", "eps", "re", "im", "error", "converged", "pattern_speed");
    for (Track track : tracks) {
      track
          .points()
          .forEach(
              p ->
                  table.row(
                      track.kernel(),
                      track.rank(),
                      p.length(),
                      p.eps(),
                      p.mode().re(),
                      p.mode().im(),
                      p.mode().error(),
                      p.mode().converged(),
                      p.mode().re() / problem.m()));
      track
          .lost()
          .ifPresent(
              reason ->
                  notes.add(
                      "mode " + track.rank() + " is lost under " + track.kernel() + ": " + reason));
      if (!track.converged()) {
        notes.add(
            "mode "
                + track.rank()
                + " under "
                + track.kernel()
                + " has not converged at every length");
      }
    }
    table.write(out.resolve("sweep.csv"));
    Html.write(
        out.resolve("index.html"),
        "Modes against softening length",
        List.of(
            Section.of(problem.disc().name() + ", m = " + problem.m(), notes.toArray(String[]::new))
                .withPlots(
                    Figures.sweep(
                        problem.disc().name(),
                        Figures.label(scale),
                        tracks.stream().map(Curve::of).toList(),
                        part -> List.of()))));
    console.print(
        json
            ? Json.pretty(
                Json.object(
                    "disc",
                    problem.disc().name(),
                    "m",
                    problem.m(),
                    "scale",
                    Text.label(scale),
                    "tracks",
                    tracks.stream().map(SweepCommand::json).toList(),
                    "notes",
                    notes))
            : table.toString());
    notes.forEach(console::warn);
    console.tell("Plot: " + out.resolve("index.html"));
    return tracks.stream().allMatch(Track::converged) ? DONE : NOT_CONVERGED;
  }

  private static Map<String, Object> json(Track track) {
    Map<String, Object> result =
        Json.object(
            "kernel",
            track.kernel(),
            "mode",
            track.rank(),
            "points",
            track.points().stream()
                .map(
                    p ->
                        Json.object(
                            "length",
                            p.length(),
                            "eps",
                            p.eps(),
                            "re",
                            p.mode().re(),
                            "im",
                            p.mode().im(),
                            "error",
                            p.mode().error(),
                            "converged",
                            p.mode().converged()))
                .toList());
    track.lost().ifPresent(reason -> result.put("lost", reason));
    return result;
  }
}
