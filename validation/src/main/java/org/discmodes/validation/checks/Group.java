package org.discmodes.validation.checks;

import com.fasterxml.jackson.annotation.JsonValue;
import org.discmodes.model.Text;

/** The kinds of check. */
public enum Group {
  KERNEL,
  EQUILIBRIUM,
  PUBLISHED,
  INDEPENDENT,
  CROSS_CHECK,
  CONVERGENCE,
  CLAIM,
  USER;

  /** The name in reports. */
  @JsonValue
  public String label() {
    return Text.label(this);
  }
}
