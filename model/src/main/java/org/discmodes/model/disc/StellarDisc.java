package org.discmodes.model.disc;

/** A collisionless disc, given by its distribution function. Five methods define one. */
public non-sealed interface StellarDisc extends Disc {
  /**
   * The mass per unit phase-space volume at binding energy E = V − v²/2 and angular momentum L. It
   * is smooth on each side of L = 0, and may jump there.
   */
  double distribution(double energy, double momentum);

  /**
   * The partial derivatives of the distribution function. The default takes differences, and so
   * looks a little beyond the circular orbits; it never crosses L = 0.
   */
  default Gradient gradient(double energy, double momentum) {
    double radius = scaleRadius();
    double speed = radius * Math.sqrt(angularSpeedSquared(radius));
    double de = 1e-5 * speed * speed;
    double dl = Math.min(1e-5 * radius * speed, Math.abs(momentum) / 2);
    return new Gradient(
        (distribution(energy + de, momentum) - distribution(energy - de, momentum)) / (2 * de),
        (distribution(energy, momentum + dl) - distribution(energy, momentum - dl)) / (2 * dl));
  }

  /**
   * Derivatives of F(E, L).
   *
   * @param byEnergy ∂F/∂E
   * @param byMomentum ∂F/∂L
   */
  record Gradient(double byEnergy, double byMomentum) {}
}
