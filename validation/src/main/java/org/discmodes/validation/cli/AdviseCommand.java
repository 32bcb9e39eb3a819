package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.Track;
import org.discmodes.validation.cases.Advice;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.files.Csv;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.KernelFiles;
import org.discmodes.validation.report.Html;
import org.discmodes.validation.report.Plot;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.report.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Gives, for each kernel, the largest length that keeps the fastest mode's pattern speed and"
            + " growth rate within an error.",
    footer = {
      "  discmodes advise --disc mestel:q=6,n=4 --max-error 1%%",
      "  discmodes advise --kernels P0,spline,table:mine.csv --max-error 5%%"
    })
final class AdviseCommand extends Action {
  /** ε_F runs over four decades up to the scale radius, in steps of 12%. */
  private static final int STEPS = 80;

  @Mixin DiscOptions disc;
  @Mixin SolverOptions solverOptions;

  @Option(
      names = "--max-error",
      paramLabel = "SHARE",
      description = "The relative error allowed (default: 1%%).")
  String maxError = "1%";

  @Option(
      names = {"--kernels", "--kernel"},
      split = ",",
      paramLabel = "KERNEL",
      description = "The kernels (default: P0,Q2,F3,L2,spline,Q4,M3).")
  List<String> kernels = List.of("P0", "Q2", "F3", "L2", "spline", "Q4", "M3");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reports/advice).")
  Path out = Path.of("reports", "advice");

  @Override
  int run(Console console) {
    Case problem = disc.newtonian();
    double share = OptionTypes.share("--max-error", maxError);
    List<Kernel> chosen = kernels.stream().distinct().map(KernelFiles::parse).toList();
    ModeSolver solver = solverOptions.solver(problem, threads, console);
    AtomicFile.writableFolder(out);
    List<Double> lengths =
        IntStream.rangeClosed(-1, STEPS)
            .mapToObj(
                i -> i < 0 ? 0 : problem.disc().scaleRadius() * Math.pow(10, 4.0 * i / STEPS - 4))
            .toList();
    List<Track> tracks = solver.sweep(chosen, LengthScale.FORCE, lengths, List.of(1));
    List<Advice> advice =
        IntStream.range(0, tracks.size())
            .mapToObj(k -> Advice.of(chosen.get(k), tracks.get(k), share))
            .toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("kernel", "eps", "eps_F", "max force", "limited by")));
    Csv table = new Csv("kernel", "eps", "eps_force", "max_force", "limited_by", "converged");
    for (Advice a : advice) {
      rows.add(
          List.of(
              a.kernel(),
              Text.number(a.eps(), 3),
              Text.number(a.epsForce(), 3),
              Text.number(a.maxForce(), 3),
              a.limitedBy() + (a.converged() ? "" : " (not converged)")));
      table.row(a.kernel(), a.eps(), a.epsForce(), a.maxForce(), a.limitedBy(), a.converged());
    }
    String heading =
        advice.isEmpty()
            ? solverOptions.nothingFound() + ", so there is none to keep"
            : "The largest lengths that keep the fastest mode within "
                + Text.number(100 * share, 3)
                + "%. The smallest maximum force is best.";
    table.write(out.resolve("advice.csv"));
    Html.write(
        out.resolve("index.html"),
        "Softening for " + problem.disc().name(),
        List.of(
            Section.of("Advice", heading)
                .withTable(rows)
                .withPlots(List.of(plot(tracks, lengths, share)))));
    if (json) {
      console.print(
          Json.pretty(
              Json.object(
                  "disc",
                  problem.disc().name(),
                  "m",
                  problem.m(),
                  "max_error",
                  share,
                  "kernels",
                  advice,
                  "message",
                  heading)));
    } else {
      console.print(heading);
      console.print(rows);
    }
    console.tell("Plot: " + out.resolve("index.html"));
    return advice.stream().allMatch(Advice::converged) ? DONE : NOT_CONVERGED;
  }

  private static Plot plot(List<Track> tracks, List<Double> lengths, double share) {
    List<Trace> traces = new ArrayList<>();
    for (Track track : tracks) {
      traces.add(
          new Trace(
              track.kernel(),
              "line",
              Trace.colourOf(track.kernel()),
              track.points().stream()
                  .map(p -> new double[] {p.length(), Advice.error(track, p)})
                  .filter(p -> p[1] > share / 100)
                  .toList()));
    }
    traces.add(
        Trace.of(
            "allowed",
            "dashed",
            Trace.GREY,
            new double[] {lengths.get(1), lengths.get(lengths.size() - 1)},
            i -> share));
    return new Plot(
        "The larger error of pattern speed and growth rate",
        Plot.log("ε_F"),
        Plot.log("relative error"),
        traces);
  }
}
