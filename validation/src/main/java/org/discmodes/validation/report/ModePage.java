package org.discmodes.validation.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.discmodes.model.Text;
import org.discmodes.solver.modes.ModeShape;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Profile;
import org.discmodes.validation.files.Csv;

/** The eigenfunctions and torques of linear modes: a page, CSV files and pictures. */
public final class ModePage {
  private ModePage() {}

  /** Writes index.html, and for mode N mode-N.csv, mode-N-torques.csv and two PNG files. */
  public static void write(Path folder, Case problem, Section summary, List<ModeShape> shapes) {
    List<Section> sections = new ArrayList<>(List.of(summary));
    for (ModeShape shape : shapes) {
      sections.add(mode(folder, problem, sections.size(), shape));
    }
    Html.write(folder.resolve("index.html"), "Linear modes of " + problem, sections);
  }

  private static Section mode(Path folder, Case problem, int rank, ModeShape shape) {
    double extent =
        1.2
            * shape.resonanceRadii(1).stream()
                .findFirst()
                .orElse(Figures.EXTENT * problem.disc().scaleRadius());
    Profile potential = Profile.sample(shape::potential, 1.5 * extent);
    Profile density = Profile.sample(shape::density, 1.5 * extent);
    Csv functions = new Csv("r", "potential_re", "potential_im", "density_re", "density_im");
    IntStream.range(0, potential.radii().length)
        .forEach(
            j ->
                functions.row(
                    potential.radii()[j],
                    potential.re()[j],
                    potential.im()[j],
                    density.re()[j],
                    density.im()[j]));
    functions.write(folder.resolve("mode-" + rank + ".csv"));
    NavigableMap<Integer, Double> torques = shape.torques();
    Csv exchange = new Csv("l", "torque");
    torques.forEach((l, torque) -> exchange.row(l, torque));
    exchange.write(folder.resolve("mode-" + rank + "-torques.csv"));
    String reach = " to r = " + Text.number(extent, 3);
    List<Picture> pictures =
        List.of(
            Picture.pattern("Surface density" + reach, density, problem.m(), extent),
            Picture.pattern("Potential" + reach, potential, problem.m(), extent));
    pictures.get(0).write(folder.resolve("mode-" + rank + "-density.png"));
    pictures.get(1).write(folder.resolve("mode-" + rank + "-potential.png"));
    double balance =
        torques.values().stream().mapToDouble(t -> t).sum()
            / torques.values().stream().mapToDouble(Math::abs).sum();
    Trace points =
        new Trace(
            "torque",
            "points",
            Trace.BLACK,
            torques.subMap(-8, 9).entrySet().stream()
                .map(entry -> new double[] {entry.getKey(), entry.getValue()})
                .toList());
    return Section.of(
            "Mode " + rank,
            "The net torque is "
                + Text.number(balance, 2)
                + " of the sum of the torques' sizes; for a true mode it vanishes.")
        .withPictures(pictures)
        .withPlots(
            List.of(
                plot("surface density", density),
                plot("potential", potential),
                new Plot(
                    "Angular momentum gained at each resonance",
                    Plot.linear("radial order l"),
                    Plot.linear("dL/dt"),
                    List.of(points))));
  }

  private static Plot plot(String quantity, Profile profile) {
    return new Plot(
        "The " + quantity,
        Plot.linear("radius"),
        Plot.linear(quantity),
        List.of(
            Trace.of("real", "line", Trace.other(0), profile.radii(), j -> profile.re()[j]),
            Trace.of(
                "imaginary", "dashed", Trace.other(1), profile.radii(), j -> profile.im()[j])));
  }
}
