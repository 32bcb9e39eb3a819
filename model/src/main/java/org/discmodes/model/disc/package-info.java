/**
 * Equilibrium discs, in units with G = 1. Potentials and energies are binding: V falls outwards.
 */
@NullMarked
package org.discmodes.model.disc;

import org.jspecify.annotations.NullMarked;
