package org.discmodes.validation.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Softening;
import org.discmodes.nbody.simulation.Grid;
import org.discmodes.nbody.simulation.Sampling;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.NoModeException;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Group;
import org.discmodes.validation.checks.Outcome;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Plot;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.report.Trace;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** The two published simulations, run again with their particle numbers and grids. */
final class Reruns {
  /** The rule for published values, as these set-ups are theirs. */
  private static final double SHARE = 0.02;

  private static final int SEEDS = 5;

  private static final Setup EARN =
      new Setup(
          "earn-sellwood",
          "Earn & Sellwood 1995",
          Paper.at("section 5.1.2"),
          Paper.ISOCHRONE,
          120_000,
          new Grid(85, 128),
          new double[] {0.025, 0.05, 0.1, 0.15});

  /** The same with 16 times the particles, which shows why the shortest length misses. */
  private static final Setup EARN_DENSE =
      new Setup(
          EARN.id + "-dense",
          EARN.authors,
          EARN.seenIn,
          EARN.disc,
          16 * EARN.particles,
          EARN.grid,
          Arrays.copyOf(EARN.lengths, 3));

  /** The checks that miss with the published number of particles, and by how much at most. */
  private static final Map<String, Double> KNOWN_MISSES =
      Map.of("rerun-earn-sellwood-0.025", 0.035, "rerun-earn-sellwood-limit", 0.065);

  private static final String TOO_FEW =
      "120,000 particles in rings of 8 are too few for the Plummer length 0.025, and their"
          + " graininess raises the growth rate. With 16 times as many, on the same grid and to the"
          + " same tolerance, see the checks rerun-earn-sellwood-dense.";

  private static final Setup EVANS =
      new Setup(
          "sellwood-evans",
          "Sellwood & Evans 2001",
          Paper.at("section 5.2.2"),
          Paper.MESTEL,
          2_500_000,
          new Grid(200, 256),
          new double[] {0.05, 0.1, 0.15});

  private record Setup(
      String id,
      String authors,
      String seenIn,
      Case disc,
      long particles,
      Grid grid,
      double[] lengths) {
    String source() {
      return authors + ", as reported in " + seenIn;
    }

    Case at(int index) {
      return disc.with(Softening.of("P0", lengths[index]));
    }

    SimulationSettings settings() {
      return SimulationSettings.defaults().withParticles(particles).withGrid(grid);
    }

    List<Frequency> modes(Engines engines) {
      return IntStream.range(0, lengths.length)
          .mapToObj(i -> engines.simulate(at(i), settings()).fastest())
          .toList();
    }
  }

  private Reruns() {}

  static List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (Setup setup : List.of(EARN, EVANS)) {
      for (int i = 0; i < setup.lengths.length; i++) {
        checks.add(crossCheck(setup, i));
      }
      checks.add(
          new Check(
              "rerun-" + setup.id + "-falls",
              Group.CLAIM,
              "Both parts of ω fall with the Plummer length: the largest change from one run to the"
                  + " next.",
              setup.source(),
              "An inequality.",
              engines -> {
                List<Frequency> modes = setup.modes(engines);
                return Outcome.atMost(
                    0,
                    IntStream.range(1, modes.size())
                        .mapToDouble(
                            i ->
                                Math.max(
                                    modes.get(i).re() - modes.get(i - 1).re(),
                                    modes.get(i).im() - modes.get(i - 1).im()))
                        .max()
                        .orElseThrow());
              }));
      checks.add(limitCheck(setup));
    }
    checks.add(crossCheck(EARN_DENSE, 0));
    checks.add(limitCheck(EARN_DENSE));
    checks.add(
        new Check(
            "rerun-earn-sellwood-steepest",
            Group.CLAIM,
            "In the isochrone the fall is steepest at small ε: the largest ratio of a slope to the"
                + " one before.",
            EARN.source(),
            "An inequality.",
            engines -> {
              List<Frequency> modes = EARN.modes(engines);
              IntToDoubleFunction slope =
                  i ->
                      modes.get(i + 1).distance(modes.get(i))
                          / (EARN.lengths[i + 1] - EARN.lengths[i]);
              return Outcome.atMost(
                  1,
                  IntStream.range(1, modes.size() - 1)
                      .mapToDouble(i -> slope.applyAsDouble(i) / slope.applyAsDouble(i - 1))
                      .max()
                      .orElseThrow());
            }));
    checks.add(
        new Check(
            "rerun-sellwood-evans-scatter",
            Group.CLAIM,
            "Resampled Mestel runs were found to scatter by about 10%. With low-discrepancy"
                + " sampling the scatter, as a share of |ω|, is below a tenth of that.",
            EVANS.source(),
            "An inequality.",
            Reruns::scatter));
    return checks.stream().map(Reruns::withKnownMiss).toList();
  }

  private static Check withKnownMiss(Check check) {
    Double most = KNOWN_MISSES.get(check.id());
    return most == null
        ? check
        : check.withBody(check.body().andThen(outcome -> outcome.knownToMiss(most, TOO_FEW)));
  }

  private static Check crossCheck(Setup setup, int index) {
    return CrossChecks.check(
        "rerun-" + setup.id + "-" + Text.format("%.3f", setup.lengths[index]),
        setup.at(index),
        setup.settings(),
        SHARE);
  }

  private static Check limitCheck(Setup setup) {
    return new Check(
        "rerun-" + setup.id + "-limit",
        Group.CLAIM,
        "With "
            + setup.particles
            + " particles, the parabola through the three shortest lengths meets the Newtonian ω at"
            + " ε = 0.",
        setup.source(),
        "5% of |ω|: the curve is no parabola, and extrapolation multiplies each run's error"
            + " by up to 7.",
        engines -> limit(engines, setup));
  }

  private static Outcome limit(Engines engines, Setup setup) {
    List<Frequency> modes = setup.modes(engines);
    double[] lengths = Arrays.copyOf(setup.lengths, 3);
    ToDoubleFunction<ToDoubleFunction<Frequency>> atZero =
        part ->
            PolynomialFunctionLagrangeForm.evaluate(
                lengths, modes.stream().limit(3).mapToDouble(part).toArray(), 0);
    Frequency newtonian = engines.linearMode(setup.disc, 1);
    return Outcome.near(
        newtonian,
        new Frequency(atZero.applyAsDouble(Frequency::re), atZero.applyAsDouble(Frequency::im), 0),
        0.05 * newtonian.size());
  }

  private static List<Frequency> ensemble(Engines engines, Sampling sampling) {
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                engines.bareFit(
                    EVANS.at(1),
                    SimulationSettings.defaults()
                        .withParticles(EVANS.particles)
                        .withSampling(sampling)
                        .withSeed(seed)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Outcome scatter(Engines engines) {
    Frequency linear = engines.linearMode(EVANS.at(1), 1);
    List<Frequency> quiet = ensemble(engines, Sampling.QUIET);
    List<Frequency> random = ensemble(engines, Sampling.RANDOM);
    if (quiet.size() < SEEDS) {
      throw new NoModeException(
          "Only " + quiet.size() + " of " + SEEDS + " quiet runs show a mode.");
    }
    String noisy =
        random.size() < 2
            ? "too few to give a scatter"
            : "they scatter by "
                + Text.number(100 * Frequency.scatter(random) / linear.size(), 2)
                + "% of |ω| and by "
                + Text.number(
                    100
                        * Frequency.scatter(
                            random.stream().map(mode -> new Frequency(0, mode.im(), 0)).toList())
                        / linear.im(),
                    2)
                + "% in the growth rate, and their mean misses linear theory by "
                + Text.number(100 * Frequency.mean(random).distance(linear) / linear.size(), 2)
                + "% of |ω|";
    Function<List<Frequency>, List<double[]>> points =
        modes -> modes.stream().map(mode -> new double[] {mode.re(), mode.im()}).toList();
    return Outcome.atMost(0.01, Frequency.scatter(quiet) / linear.size())
        .note(
            "Seeds 1 to "
                + SEEDS
                + ", "
                + EVANS.particles
                + " particles, Plummer length 0.1, m = 2 path. These are bare fits: the simulate"
                + " command also drops a mode that sampling noise could explain. With random"
                + " sampling "
                + random.size()
                + " runs show a mode; "
                + noisy
                + ".")
        .plot(
            new Plot(
                "Scatter between seeds",
                Plot.linear("Re ω"),
                Plot.linear("Im ω"),
                List.of(
                    new Trace("random", "open", Trace.other(1), points.apply(random)),
                    new Trace(
                        "low-discrepancy", "points", Trace.colourOf("P0"), points.apply(quiet)),
                    new Trace(
                        "linear theory", "open", Trace.BLACK, points.apply(List.of(linear))))));
  }

  private static Trace points(
      Engines engines, Setup setup, String style, ToDoubleFunction<Frequency> part) {
    List<Frequency> modes = setup.modes(engines);
    return new Trace(
        setup.particles + " particles",
        style,
        Trace.colourOf("P0"),
        IntStream.range(0, modes.size())
            .mapToObj(
                i ->
                    new double[] {
                      setup.lengths[i], part.applyAsDouble(modes.get(i)), modes.get(i).error()
                    })
            .toList());
  }

  static Section section(Engines engines) {
    List<Plot> plots = new ArrayList<>();
    for (Setup setup : List.of(EARN, EVANS)) {
      plots.addAll(
          Figures.sweep(
              setup.authors + " rerun",
              "Plummer ε",
              Paper.byForce(engines, setup.disc).subList(0, 1),
              part ->
                  setup.equals(EARN)
                      ? List.of(
                          points(engines, setup, "points", part),
                          points(engines, EARN_DENSE, "open", part))
                      : List.of(points(engines, setup, "points", part))));
    }
    return Section.of(
            "The published simulations, run again",
            "Earn & Sellwood (1995) ran the isochrone with 120,000 particles on 85 × 128 nodes, and"
                + " Sellwood & Evans (2001) the Mestel disc with 2.5 million on 200 × 256. The"
                + " authors' own points are not included: De Rijcke et al. show them only in"
                + " figures, and we have no table of them. Points added to reference-data/ are"
                + " checked, and drawn on the figures above.",
            "Only the discs, the particle numbers and the grid sizes are theirs. We chose the"
                + " Plummer lengths, the spacing of the rings, the time step and its zones, the"
                + " single active harmonic m = 2, the sampling with unequal masses in rings of 8,"
                + " the perturbation, the length of each run and the fit.",
            "Our isochrone run at the shortest length grows too fast. " + TOO_FEW)
        .withPlots(plots);
  }
}
