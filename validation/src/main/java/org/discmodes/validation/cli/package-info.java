/** The command line. Results go to standard output; progress and warnings to standard error. */
@NullMarked
package org.discmodes.validation.cli;

import org.jspecify.annotations.NullMarked;
