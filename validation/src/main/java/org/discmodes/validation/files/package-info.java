/** Reads files as people save them, and writes tables and snapshots. Not a library interface. */
@NullMarked
package org.discmodes.validation.files;

import org.jspecify.annotations.NullMarked;
