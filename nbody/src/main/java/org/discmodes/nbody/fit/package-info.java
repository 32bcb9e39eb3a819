/** Measures growing modes in the amplitudes of any simulation, with no guess of their frequency. */
@NullMarked
package org.discmodes.nbody.fit;

import org.jspecify.annotations.NullMarked;
