package org.discmodes.model.kernel;

import org.discmodes.model.BadInputException;

/** The measures in which a softening length can be given. */
public enum LengthScale {
  /** The kernel's own ε. */
  RAW,
  /** ε_F: equal values give equal maximum forces. */
  FORCE,
  /** ε_0 if a_0 is not zero, else ε_2, and so on: equal values give an equal leading bias. */
  BIAS;

  /** The kernel's own ε for a length of 1 on this scale. */
  public double rawPerUnit(Kernel kernel) {
    if (this == RAW || kernel.support() == 0) {
      return 1;
    }
    if (this == FORCE) {
      return kernel.forceScale();
    }
    int order = kernel.biasOrder();
    if (Double.isInfinite(kernel.bias(order))) {
      throw new BadInputException(
          "kernel "
              + kernel.name()
              + " has no bias scale, as its a"
              + order
              + " is infinite; use the raw or force scale");
    }
    return 1 / kernel.biasScale(order);
  }
}
