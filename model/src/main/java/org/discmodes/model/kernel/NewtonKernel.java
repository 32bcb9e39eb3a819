package org.discmodes.model.kernel;

import java.util.OptionalDouble;

/** Unsoftened gravity: a point mass, whose density is zero away from the origin. */
final class NewtonKernel implements Kernel {
  @Override
  public String name() {
    return "newton";
  }

  @Override
  public double potential(double u) {
    return 1 / u;
  }

  @Override
  public double force(double u) {
    return 1 / (u * u);
  }

  @Override
  public double density(double u) {
    return u == 0 ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public OptionalDouble surfaceDensity(double u) {
    return OptionalDouble.of(density(u));
  }

  @Override
  public double deficit(double u) {
    return 0;
  }

  @Override
  public double support() {
    return 0;
  }

  @Override
  public double bias(int n) {
    return 0;
  }

  @Override
  public double suppression(double wavenumber) {
    return 1;
  }

  @Override
  public double maxForce() {
    return Double.POSITIVE_INFINITY;
  }
}
