package org.discmodes.model.kernel;

/**
 * The cubic spline of GADGET and its kin. Here ε is the radius h at which the density ends; φ(0) is
 * 2.8, so the Plummer-equivalent length that GADGET's users set is ε/2.8.
 *
 * <p>The density is (8/π)(1 − 6u² + 6u³) below u = ½ and (16/π)(1 − u)³ above it; force and
 * potential are its integrals.
 */
final class SplineKernel extends CompactKernel {
  SplineKernel() {
    super(0, 0.5, 1);
  }

  @Override
  public String name() {
    return "spline";
  }

  @Override
  public double potential(double u) {
    if (u < 0.5) {
      return 14.0 / 5 - u * u * (16.0 / 3 - u * u * (48.0 / 5 - 32.0 / 5 * u));
    }
    return u < 1
        ? 16.0 / 5 - 1 / (15 * u) - u * u * (32.0 / 3 - u * (16 - u * (48.0 / 5 - 32.0 / 15 * u)))
        : 1 / u;
  }

  @Override
  public double force(double u) {
    if (u < 0.5) {
      return u * (32.0 / 3 - u * u * (192.0 / 5 - 32 * u));
    }
    return u < 1
        ? u * (64.0 / 3 - u * (48 - u * (192.0 / 5 - 32.0 / 3 * u))) - 1 / (15 * u * u)
        : 1 / (u * u);
  }

  @Override
  public double density(double u) {
    return u < 0.5
        ? 8 / Math.PI * (1 - 6 * u * u * (1 - u))
        : 16 / Math.PI * Math.pow(Math.max(0, 1 - u), 3);
  }
}
