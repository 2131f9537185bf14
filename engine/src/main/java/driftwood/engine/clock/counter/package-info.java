/** Time as a program stores it, and a time line that can be sped up to see it wrap. */
@NullMarked
package driftwood.engine.clock.counter;

import org.jspecify.annotations.NullMarked;
