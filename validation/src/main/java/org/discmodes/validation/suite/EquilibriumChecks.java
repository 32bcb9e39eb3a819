package org.discmodes.validation.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discmodes.model.Text;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.disc.StellarDisc;
import org.discmodes.model.math.GaussRule;
import org.discmodes.nbody.simulation.Simulation;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.nbody.simulation.Snapshot;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Group;
import org.discmodes.validation.checks.Outcome;
import org.discmodes.validation.report.Plot;
import org.discmodes.validation.report.Trace;

/** The discs' distribution functions, and their samples, against their surface densities. */
final class EquilibriumChecks {
  private static final GaussRule RULE = KernelIntegrals.RULE;
  private static final double[] RADII = {0.1, 0.5, 1, 2, 4, 8};
  private static final double[] ENCLOSING = {1, 1.5, 2, 3, 4};

  /** The samples are followed for this many turns at the scale radius. */
  private static final double TURNS = 2;

  /** Long enough that no mode saturates in that time; at 0.1 the cold disc's would. */
  private static final double SOFTENING = 0.4;

  private EquilibriumChecks() {}

  static List<Check> all() {
    List<Check> checks = new ArrayList<>();
    for (String text :
        List.of(
            "isochrone:mk=12",
            "isochrone:mk=6",
            "mestel:q=6,n=4",
            "mestel:q=11.4,n=4,fraction=0.5,outer=11.5,outer-index=5",
            "kuzmin:nm=3")) {
      StellarDisc disc = (StellarDisc) Discs.parse(text);
      checks.add(
          new Check(
              "equilibrium-density-"
                  + text.replaceAll("[:,]", "-").replaceAll("=|-n.*fraction.*", ""),
              Group.EQUILIBRIUM,
              "The distribution function of " + text + " integrates to its surface density.",
              "the analytic surface density",
              "The quadrature over velocities is good to 1e-9; the limit is relative.",
              engines -> integrates(disc)));
    }
    for (String text : List.of("isochrone", "mestel", "kuzmin", "cold-kuzmin")) {
      checks.add(
          new Check(
              "equilibrium-sample-" + text,
              Group.EQUILIBRIUM,
              "A sample of the disc has the model's enclosed mass, at the start and after "
                  + Text.number(TURNS)
                  + " turns.",
              "the analytic surface density",
              "Even a random sample would be good to 1.5% in the 4,000 or more rings inside the"
                  + " smallest radius; the limit is relative.",
              engines -> keepsProfile(Case.of(text, "P0", SOFTENING), engines)));
    }
    return checks;
  }

  static double density(StellarDisc disc, double r) {
    // No star is faster than this: it is the escape speed, or ten times the circular one in a halo
    // without end.
    double fastest =
        Math.min(
            Math.sqrt(2 * (disc.potential(r) - disc.potential(1e100))),
            10 * r * Math.sqrt(disc.angularSpeedSquared(r)) + 3);
    return 2
        * RULE.integrate(
            v ->
                v
                    * RULE.integrate(
                        angle ->
                            disc.distribution(
                                disc.potential(r) - v * v / 2, r * v * Math.cos(angle)),
                        0,
                        Math.PI,
                        8),
            0,
            fastest,
            24);
  }

  private static Outcome integrates(StellarDisc disc) {
    double worst =
        Arrays.stream(RADII)
            .map(r -> density(disc, r) / disc.surfaceDensity(r))
            .boxed()
            .max(Comparator.comparingDouble(ratio -> Math.abs(ratio - 1)))
            .orElseThrow();
    return Outcome.near(1, worst, 1e-7)
        .note("The worst ratio at " + RADII.length + " radii from 0.1 to 8.");
  }

  private static Outcome keepsProfile(Case problem, Engines engines) {
    Disc disc = problem.disc();
    double[] radii = Arrays.stream(ENCLOSING).map(r -> r * disc.scaleRadius()).toArray();
    double duration = TURNS * 2 * Math.PI / Math.sqrt(disc.angularSpeedSquared(disc.scaleRadius()));
    try (Simulation run =
        Simulation.start(
            disc,
            problem.softening(),
            SimulationSettings.defaults()
                .withParticles(120_000)
                .withDuration(duration)
                .withThreads(engines.threads()))) {
      double[] before = ratios(disc, run.snapshot(), radii);
      while (!run.finished()) {
        run.step();
      }
      double[] after = ratios(disc, run.snapshot(), radii);
      double worst =
          DoubleStream.concat(Arrays.stream(before), Arrays.stream(after))
              .boxed()
              .max(Comparator.comparingDouble(ratio -> Math.abs(ratio - 1)))
              .orElseThrow();
      return Outcome.near(1, worst, 0.015)
          .note("The worst ratio of sampled to analytic mass; seed 1.")
          .plot(
              new Plot(
                  "Enclosed mass of " + disc.name(),
                  Plot.linear("radius"),
                  Plot.linear("sample / model"),
                  List.of(
                      Trace.of("start", "open", Trace.other(0), radii, i -> before[i]),
                      Trace.of("end", "points", Trace.other(1), radii, i -> after[i]))));
    }
  }

  private static double[] ratios(Disc disc, Snapshot s, double[] radii) {
    return Arrays.stream(radii)
        .map(
            limit ->
                IntStream.range(0, s.count())
                        .filter(i -> s.x()[i] * s.x()[i] + s.y()[i] * s.y()[i] < limit * limit)
                        .mapToDouble(i -> s.mass()[i])
                        .sum()
                    / RULE.integrate(r -> 2 * Math.PI * r * disc.surfaceDensity(r), 0, limit, 2))
        .toArray();
  }
}
