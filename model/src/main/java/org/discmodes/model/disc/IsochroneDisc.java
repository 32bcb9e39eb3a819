package org.discmodes.model.disc;

import org.discmodes.model.Require;

/**
 * The isochrone disc with G = M = b = 1: Kalnajs's distribution function, with the retrograde stars
 * of Earn &amp; Sellwood (De Rijcke, Fouvry &amp; Dehnen 2019, section 4.1).
 */
public final class IsochroneDisc implements StellarDisc {
  private final int order;
  private final KalnajsFunction g;

  /** The member m_K; larger is cooler. Below 3 the distribution function turns negative. */
  public IsochroneDisc(int order) {
    this.order = Require.whole("isochrone mk", order, 3, 100);
    g = new KalnajsFunction(order);
  }

  @Override
  public String name() {
    return "isochrone:mk=" + order;
  }

  @Override
  public double potential(double radius) {
    return 1 / (1 + Math.sqrt(1 + radius * radius));
  }

  @Override
  public double angularSpeedSquared(double radius) {
    double h = Math.sqrt(1 + radius * radius);
    return 1 / (h * (1 + h) * (1 + h));
  }

  @Override
  public void angularSpeedsSquared(double[] radii, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = angularSpeedSquared(radii[i]);
    }
  }

  /** The paper prints r/b for the last term, which would make the density negative. */
  @Override
  public double surfaceDensity(double radius) {
    double square = radius * radius;
    if (radius < 0.01) {
      return (1.0 / 3 - square * (3.0 / 10 - square * 15 / 56)) / (2 * Math.PI);
    }
    double h = Math.sqrt(1 + square);
    return (Math.log1p(radius + square / (1 + h)) - radius / h) / (2 * Math.PI * square * radius);
  }

  @Override
  public double distribution(double energy, double momentum) {
    if (!(energy > 0 && 2 * energy * momentum * momentum < 1)) {
      return 0;
    }
    double reversed = reversed(radialPeriodRoot(energy, momentum));
    return momentum < 0 ? reversed : prograde(energy, momentum) - reversed;
  }

  @Override
  public Gradient gradient(double energy, double momentum) {
    double root = radialPeriodRoot(energy, momentum);
    double byRoot = -2 * (order - 1) * reversed(root) / root;
    double byEnergy = -byRoot / Math.pow(2 * energy, 1.5);
    double byMomentum =
        byRoot * (Math.signum(momentum) - momentum / Math.sqrt(momentum * momentum + 4)) / 2;
    if (momentum < 0) {
      return new Gradient(byEnergy, byMomentum);
    }
    double value = prograde(energy, momentum);
    double slope = g.logSlope(2 * energy * momentum * momentum);
    return new Gradient(
        value * ((order - 1) / energy + 2 * slope * momentum * momentum) - byEnergy,
        value * 4 * slope * energy * momentum - byMomentum);
  }

  private double prograde(double energy, double momentum) {
    return Math.exp((order - 1) * Math.log(energy) + g.log(2 * energy * momentum * momentum));
  }

  /** 1/√(2E′), where E′ is the energy of the radial orbit whose action is J_r + |L|. */
  private static double radialPeriodRoot(double energy, double momentum) {
    return 1 / Math.sqrt(2 * energy)
        + 1
        + (Math.abs(momentum) - Math.sqrt(momentum * momentum + 4)) / 2;
  }

  private double reversed(double root) {
    return prograde(1 / (2 * root * root), 0) / 2;
  }
}
