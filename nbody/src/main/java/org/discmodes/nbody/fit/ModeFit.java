package org.discmodes.nbody.fit;

import java.util.List;

/**
 * The outcome of a fit.
 *
 * @param modes the growing modes, fastest first
 * @param warnings what a user should know; if there is no mode, why
 */
public record ModeFit(List<FittedMode> modes, List<String> warnings) {
  /** Copies the lists. */
  public ModeFit {
    modes = List.copyOf(modes);
    warnings = List.copyOf(warnings);
  }

  /** No mode, for that reason. */
  public static ModeFit none(String reason) {
    return new ModeFit(List.of(), List.of("no growing mode found: " + reason));
  }
}
