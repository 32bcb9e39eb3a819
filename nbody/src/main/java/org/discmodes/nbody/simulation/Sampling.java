package org.discmodes.nbody.simulation;

/** How orbits are drawn from the distribution function. */
public enum Sampling {
  /** Randomly shifted lattices in energy and angular momentum, and even steps in radial phase. */
  QUIET,
  /** Independent random orbits and phases. Each is still copied round a ring. */
  RANDOM
}
