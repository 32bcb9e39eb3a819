/** Softening kernels: the laws of gravity that both engines are given. */
@NullMarked
package org.discmodes.model.kernel;

import org.jspecify.annotations.NullMarked;
