/**
 * Linear modes by the Kalnajs matrix method. Start at {@link
 * org.discmodes.solver.modes.ModeSolver}.
 */
@NullMarked
package org.discmodes.solver.modes;

import org.jspecify.annotations.NullMarked;
