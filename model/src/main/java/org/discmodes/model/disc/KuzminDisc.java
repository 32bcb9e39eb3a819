package org.discmodes.model.disc;

import org.discmodes.model.Require;

/**
 * The Kuzmin disc with G = M = b = 1 and Miyamoto's (1971) distribution function. All stars are
 * prograde, so F jumps at L = 0.
 */
public final class KuzminDisc implements StellarDisc {
  private final int order;
  private final double[] coefficients;

  /** The member n; larger is cooler. */
  public KuzminDisc(int order) {
    this.order = Require.whole("kuzmin nm", order, 0, 40);
    // C(n,k) k! (2n+3)! / (2π² (2k)! (2n+2−k)!), each from the one before
    coefficients = new double[order + 1];
    coefficients[0] = (2 * order + 3) / (2 * Math.PI * Math.PI);
    for (int k = 0; k < order; k++) {
      coefficients[k + 1] =
          coefficients[k] * (order - k) * (2 * order + 2 - k) / ((2 * k + 1) * (2 * k + 2));
    }
  }

  @Override
  public String name() {
    return "kuzmin:nm=" + order;
  }

  /** The jump of F at L = 0 puts this disc's modes well inside its core. */
  @Override
  public double scaleRadius() {
    return 0.5;
  }

  @Override
  public double potential(double radius) {
    return 1 / Math.sqrt(1 + radius * radius);
  }

  @Override
  public double angularSpeedSquared(double radius) {
    double square = 1 + radius * radius;
    return 1 / (square * Math.sqrt(square));
  }

  @Override
  public void angularSpeedsSquared(double[] radii, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = angularSpeedSquared(radii[i]);
    }
  }

  @Override
  public double surfaceDensity(double radius) {
    return Math.pow(potential(radius), 3) / (2 * Math.PI);
  }

  @Override
  public double distribution(double energy, double momentum) {
    return momentum < 0 || energy <= 0 ? 0 : series(energy, momentum, 1, 0);
  }

  @Override
  public Gradient gradient(double energy, double momentum) {
    return momentum <= 0 || energy <= 0
        ? new Gradient(0, 0)
        : new Gradient(
            series(energy, momentum, 2 * order + 2, -1) / energy,
            series(energy, momentum, 0, 2) / momentum);
  }

  /** The sum of the terms of F, the k-th weighted by {@code base + k * perTerm}. */
  private double series(double energy, double momentum, int base, int perTerm) {
    double power = Math.pow(energy, 2 * order + 2);
    double sum = 0;
    for (int k = 0; k <= order; k++) {
      sum += (base + k * perTerm) * coefficients[k] * power;
      power *= 2 * momentum * momentum / energy;
    }
    return sum;
  }
}
