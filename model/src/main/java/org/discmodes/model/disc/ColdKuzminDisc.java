package org.discmodes.model.disc;

import org.discmodes.model.Require;
import org.discmodes.model.Text;

/**
 * A cold Kuzmin disc with G = M = b = 1, rotating in the Plummer-softened field of the uncut disc.
 *
 * @param softening the Plummer length e in V = 1/√(r² + (1 + e)²)
 * @param edge the radius at which the stars end
 */
public record ColdKuzminDisc(double softening, double edge) implements ColdDisc {
  /** Checks the ranges. */
  public ColdKuzminDisc {
    Require.between("cold-kuzmin eps", softening, 0, 100);
    Require.between("cold-kuzmin cut", edge, 0.1, 100);
  }

  @Override
  public String name() {
    return "cold-kuzmin:eps=" + Text.number(softening) + ",cut=" + Text.number(edge);
  }

  @Override
  public double potential(double radius) {
    return 1 / Math.sqrt(radius * radius + (1 + softening) * (1 + softening));
  }

  @Override
  public double angularSpeedSquared(double radius) {
    double potential = potential(radius);
    return potential * potential * potential;
  }

  @Override
  public double surfaceDensity(double radius) {
    return radius > edge ? 0 : Math.pow(1 + radius * radius, -1.5) / (2 * Math.PI);
  }
}
