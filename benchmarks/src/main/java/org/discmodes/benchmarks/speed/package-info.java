/** JMH benchmarks of both engines, and the table of their speed targets. */
@NullMarked
package org.discmodes.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
