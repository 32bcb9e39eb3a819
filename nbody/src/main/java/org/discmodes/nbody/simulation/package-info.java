/**
 * The polar-grid simulation and its quiet starts. Start at {@link
 * org.discmodes.nbody.simulation.Simulation}.
 */
@NullMarked
package org.discmodes.nbody.simulation;

import org.jspecify.annotations.NullMarked;
