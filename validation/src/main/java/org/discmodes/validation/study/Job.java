package org.discmodes.validation.study;

import java.util.List;
import java.util.Optional;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.Spectrum;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Run;
import org.discmodes.validation.cases.Store;
import org.jspecify.annotations.Nullable;

/**
 * One case of a study, for one engine.
 *
 * @param number its number, from 1
 * @param problem the case
 * @param length its length on the study's scale
 * @param minGrowth the solver's least growth rate
 * @param tolerance the solver's tolerance
 * @param simulation the simulation's settings, or null for linear theory
 */
public record Job(
    int number,
    Case problem,
    double length,
    double minGrowth,
    double tolerance,
    @Nullable SimulationSettings simulation) {
  /**
   * What is stored of a case.
   *
   * @param modes its modes, fastest first
   * @param converged whether the solver converged; true of any simulation
   * @param particles the particles used, or 0
   * @param note its warnings, or why there is no mode
   */
  public record Answer(List<Frequency> modes, boolean converged, long particles, String note) {}

  private String inputs() {
    return problem.key()
        + (simulation == null ? " linear " + minGrowth + " " + tolerance : " nbody " + simulation);
  }

  /** The stored answer, if there is one. */
  public Optional<Answer> stored(Store store) {
    return store.find(inputs(), Answer.class);
  }

  /** Computes and stores the answer, unless it is stored. */
  public void run(Store store, Engines engines) {
    store.get(inputs(), Answer.class, () -> answer(engines));
  }

  private Answer answer(Engines engines) {
    if (simulation == null) {
      Spectrum spectrum = engines.linear(problem, minGrowth, tolerance);
      return new Answer(
          spectrum.modes().stream().map(Frequency::of).toList(),
          spectrum.converged(),
          0,
          spectrum.winding() == 0 ? "no mode grows faster than " + Text.number(minGrowth) : "");
    }
    Run run = engines.simulate(problem, simulation);
    return new Answer(
        run.growth().modes(),
        true,
        Long.parseLong(run.settings().get("particles")),
        String.join("; ", run.growth().warnings()));
  }

  String engine() {
    return simulation == null ? "linear" : "nbody";
  }

  @Override
  public String toString() {
    return engine() + ", " + problem + (simulation == null ? "" : ", seed " + simulation.seed());
  }
}
