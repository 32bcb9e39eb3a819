package org.discmodes.solver.modes;

import java.util.List;

/**
 * All modes that grow faster than a given rate.
 *
 * @param modes the modes, fastest first
 * @param unresolved zeros of the finest matrix that the next coarser does not confirm: slow modes
 *     beyond the solver's resolution, or artefacts of it
 * @param winding the number of zeros above the growth rate, by the argument principle
 * @param resolution the settings of the finest matrix
 */
public record Spectrum(
    List<Mode> modes, List<Mode> unresolved, int winding, Resolution resolution) {
  /** Copies the lists. */
  public Spectrum {
    modes = List.copyOf(modes);
    unresolved = List.copyOf(unresolved);
  }

  /** Whether every zero that was counted is a confirmed mode. */
  public boolean complete() {
    return unresolved.isEmpty() && winding == modes.size();
  }

  /** Whether the list is complete and every mode is within the tolerance. */
  public boolean converged() {
    return complete() && modes.stream().allMatch(Mode::converged);
  }
}
