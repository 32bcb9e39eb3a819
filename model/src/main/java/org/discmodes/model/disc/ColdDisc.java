package org.discmodes.model.disc;

/** A disc whose stars are all on prograde circular orbits, out to a sharp edge. */
public non-sealed interface ColdDisc extends Disc {
  /** The radius of the edge. */
  double edge();
}
