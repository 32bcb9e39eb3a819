package org.discmodes.nbody.simulation;

/**
 * Rings at r = a u/(K − u) for u = 0 … K. Ring K lies at infinity and has no potential, so every
 * particle is on the grid, and the place of a radius costs one division and no logarithm.
 *
 * @param rings K
 * @param scaleRadius the disc's scale radius
 */
record RadialGrid(int rings, double scaleRadius) {
  /** a: half of the rings lie inside it. */
  double half() {
    return 1.5 * scaleRadius;
  }

  double radius(double place) {
    return half() * place / (rings - place);
  }

  double place(double radius) {
    return rings * radius / (radius + half());
  }

  double spacing(double radius) {
    return (radius + half()) * (radius + half()) / (half() * rings);
  }
}
