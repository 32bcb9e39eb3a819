/** Grids of cases from a TOML file, run here or on Slurm. Not a library interface. */
@NullMarked
package org.discmodes.validation.study;

import org.jspecify.annotations.NullMarked;
