package org.discmodes.model.kernel;

import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.model.Text;

/**
 * A law of gravity: a kernel at a length.
 *
 * @param kernel the kernel
 * @param length its own ε; 0 means Newtonian gravity, and the Newtonian kernel takes no other
 */
public record Softening(Kernel kernel, double length) {
  /** Unsoftened gravity. */
  public static final Softening NEWTON = new Softening(new NewtonKernel(), 0);

  /** Checks the length. */
  public Softening {
    Require.between("the softening length eps", length, 0, 1e6);
    if (kernel.support() == 0 && length != 0) {
      throw new BadInputException(
          "the kernel newton takes no softening length, but eps is "
              + Text.number(length)
              + "; name a kernel such as P0");
    }
  }

  /** The named kernel at its own length ε. */
  public static Softening of(String kernel, double length) {
    return new Softening(Kernels.named(kernel), length);
  }

  /** The kernel at a length given on any scale. */
  public static Softening of(Kernel kernel, double length, LengthScale scale) {
    return new Softening(kernel, new Softening(kernel, length).length * scale.rawPerUnit(kernel));
  }

  /** Whether this is unsoftened gravity. */
  public boolean isNewtonian() {
    return length == 0;
  }

  /** The binding potential of a unit mass at that distance. */
  public double potential(double distance) {
    return isNewtonian() ? 1 / distance : kernel.potential(distance / length) / length;
  }

  /** The attraction of a unit mass at that distance. */
  public double force(double distance) {
    return isNewtonian()
        ? 1 / (distance * distance)
        : kernel.force(distance / length) / (length * length);
  }

  /** The suppression factor R at wavenumber k. */
  public double suppression(double wavenumber) {
    return isNewtonian() ? 1 : kernel.suppression(wavenumber * length);
  }

  @Override
  public String toString() {
    return isNewtonian() ? "newton" : kernel.name() + " eps=" + Text.number(length, 6);
  }
}
