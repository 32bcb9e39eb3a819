/** What both engines share apart from the physics: errors, progress and threads. */
@NullMarked
package org.discmodes.model;

import org.jspecify.annotations.NullMarked;
