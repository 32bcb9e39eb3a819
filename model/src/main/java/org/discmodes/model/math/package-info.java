/** General numerical tools. Nothing here knows of orbits or forces. */
@NullMarked
package org.discmodes.model.math;

import org.jspecify.annotations.NullMarked;
