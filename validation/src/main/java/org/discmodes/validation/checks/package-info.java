/** What a check is, and how checks are run and their results written. Not a library interface. */
@NullMarked
package org.discmodes.validation.checks;

import org.jspecify.annotations.NullMarked;
