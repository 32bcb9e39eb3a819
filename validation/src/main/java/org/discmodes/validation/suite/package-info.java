/** The checks themselves, and the reference data that they use. Not a library interface. */
@NullMarked
package org.discmodes.validation.suite;

import org.jspecify.annotations.NullMarked;
