package org.discmodes.validation.suite;

import java.util.List;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Softening;
import org.discmodes.nbody.simulation.Grid;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.Spectrum;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Growth;
import org.discmodes.validation.cases.Run;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Group;
import org.discmodes.validation.checks.Outcome;
import org.discmodes.validation.checks.Status;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Trace;

/** Simulation against linear theory. */
public final class CrossChecks {
  /** The share of |ω| within which the engines agree, and that of the growth rate. */
  public static final double SHARE = 0.005;

  public static final double GROWTH_SHARE = 0.03;

  static final String SOURCE = "the linear solver, which shares only the model with the simulation";

  /** Softening must move ω by this many tolerances, or a wrong kernel could pass. */
  private static final double SENSITIVITY = 3;

  /** The lowest growth rate that the solver can search down to. */
  private static final double SLOWEST = 0.01;

  private CrossChecks() {}

  static List<Check> quick() {
    SimulationSettings light = SimulationSettings.defaults().withParticles(100_000);
    SimulationSettings heavy = SimulationSettings.defaults().withParticles(300_000);
    return List.of(
        sensitive(Paper.ISOCHRONE, "P0", 0.1, light),
        sensitive(Paper.ISOCHRONE, "Q2", 0.3, light),
        sensitive(Paper.ISOCHRONE, "F3", 0.2, light),
        sensitive(Paper.ISOCHRONE, "L2", 0.4, light),
        sensitive(Paper.MESTEL, "P0", 0.1, heavy),
        sensitive(Paper.MESTEL, "Q2", 0.3, heavy),
        sensitive(Paper.MESTEL, "F3", 0.2, heavy),
        sensitive(Paper.MESTEL, "L2", 0.6, heavy),
        check(
            "cross-mesh-isochrone-Q2",
            Paper.ISOCHRONE.with(Softening.of("Q2", 0.3)),
            heavy.withGrid(new Grid(128, 128)),
            SHARE),
        check("cross-kuzmin-P0", Case.of("kuzmin:nm=3", "P0", 0.1), light, SHARE),
        check(
            "cross-cold-kuzmin-P0",
            Case.of("cold-kuzmin:eps=0.367879,cut=8", "P0", 0.367879),
            light.withParticles(30_000),
            SHARE));
  }

  private static Check sensitive(
      Case disc, String kernel, double eps, SimulationSettings settings) {
    Case problem = disc.with(Softening.of(kernel, eps));
    Check plain = check("cross-" + disc.family() + "-" + kernel, problem, settings, SHARE);
    return plain.withBody(
        engines -> {
          Frequency linear = engines.linearMode(problem, 1);
          double shift = linear.distance(engines.linearMode(disc, 1)) / (SHARE * linear.size());
          return plain
              .body()
              .apply(engines)
              .require(
                  shift >= SENSITIVITY,
                  "Softening moves ω by "
                      + Text.number(shift, 2)
                      + " tolerances, of at least "
                      + Text.number(SENSITIVITY)
                      + ".");
        });
  }

  /** The check that a simulation finds the fastest linear mode to that share of |ω|. */
  public static Check check(String id, Case problem, SimulationSettings settings, double share) {
    return new Check(
        id,
        Group.CROSS_CHECK,
        "A simulation of " + problem + " finds the fastest linear mode.",
        SOURCE,
        reason(share),
        engines -> {
          Run run = engines.simulate(problem, settings);
          Outcome outcome = judge(engines, problem, run.growth(), share).note(run.summary() + ".");
          return run.growth().modes().isEmpty() || engines.linear(problem).modes().isEmpty()
              ? outcome
              : outcome.showing(
                  Figures.potential(
                      "Linear theory", problem, engines.shape(problem, 1).potential()),
                  Figures.potential("Simulation", problem, run.potential()));
        });
  }

  /** The check that amplitudes from elsewhere show the fastest linear mode. */
  public static Check ofData(Case problem, Growth growth, double share) {
    return new Check(
        "user-data",
        Group.USER,
        "The data show the fastest linear mode of " + problem + ".",
        "the linear solver",
        reason(share),
        engines -> judge(engines, problem, growth, share));
  }

  private static String reason(double share) {
    return "|Δω| within "
        + Text.number(100 * share, 3)
        + "% of |ω|, and the growth rate within "
        + Text.number(100 * growthShare(share), 3)
        + "%: room for the sampling and the step, but not for a wrong law of force.";
  }

  /** A looser limit on |Δω| loosens that on the growth rate alike. */
  private static double growthShare(double share) {
    return GROWTH_SHARE * Math.max(1, share / SHARE);
  }

  /** The linear modes that a run is held against. */
  public static Spectrum theory(Engines engines, Case problem, Growth growth) {
    return engines.linear(problem, depth(engines, problem, growth), Engines.TOLERANCE);
  }

  /** If only the run has a mode, theory is searched again, as deep as it can be. */
  private static double depth(Engines engines, Case problem, Growth growth) {
    return engines.linear(problem).modes().isEmpty() && !growth.modes().isEmpty()
        ? SLOWEST
        : Engines.MIN_GROWTH;
  }

  private static Outcome judge(Engines engines, Case problem, Growth growth, double share) {
    double depth = depth(engines, problem, growth);
    Spectrum spectrum = theory(engines, problem, growth);
    Outcome outcome;
    if (spectrum.modes().isEmpty()) {
      boolean agreed = growth.modes().stream().allMatch(mode -> mode.im() <= depth);
      outcome =
          Outcome.without(
              agreed ? Status.PASS : Status.FAIL,
              "Linear theory has no mode that grows faster than "
                  + Text.number(depth)
                  + (agreed
                      ? ", and nor has the run."
                      : ", but the run has " + growth.modes().get(0) + "."));
    } else if (growth.modes().isEmpty()) {
      outcome =
          Outcome.without(
              Status.FAIL,
              "Linear theory has the mode "
                  + Frequency.of(spectrum.modes().get(0))
                  + ", but the run shows none.");
    } else {
      Frequency linear = Frequency.of(spectrum.modes().get(0));
      Frequency measured = growth.modes().get(0);
      double miss = Math.abs(measured.im() / linear.im() - 1);
      outcome =
          Outcome.near(linear, measured, share * linear.size())
              .require(
                  miss <= growthShare(share),
                  "The growth rates differ by "
                      + Text.number(100 * miss, 2)
                      + "%, of at most "
                      + Text.number(100 * growthShare(share), 3)
                      + "%.")
              .require(
                  linear.error() <= share * linear.size(),
                  "The solver's error, "
                      + Text.number(linear.error(), 2)
                      + ", is small enough to tell.")
              .note("The run quotes an error of " + Text.number(measured.error(), 2) + ".");
    }
    for (String warning : growth.warnings()) {
      outcome = outcome.note("Warning: " + warning + ".");
    }
    return outcome.plot(
        Figures.growth(
            problem.toString(), growth, Trace.colourOf(problem.softening().kernel().name())));
  }
}
