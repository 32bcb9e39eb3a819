/**
 * Cases, and the engines' answers to them in a form that can be stored. Not a library interface.
 */
@NullMarked
package org.discmodes.validation.cases;

import org.jspecify.annotations.NullMarked;
