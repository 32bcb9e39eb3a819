/** Self-contained HTML pages and their plots. Not a library interface. */
@NullMarked
package org.discmodes.validation.report;

import org.jspecify.annotations.NullMarked;
