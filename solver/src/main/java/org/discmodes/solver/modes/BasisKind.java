package org.discmodes.solver.modes;

/** The functions in which modes are expanded. */
public enum BasisKind {
  /** Biorthogonal, with softening applied to Hankel transforms. One matrix serves all kernels. */
  CLUTTON_BROCK,
  /** The paper's rings, with softening applied in real space: slower, and a second opinion. */
  GAUSSIAN_RINGS
}
