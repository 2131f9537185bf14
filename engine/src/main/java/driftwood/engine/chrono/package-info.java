/** The rules of {@code std::chrono}, once, for the Durations page, the command line and running code. */
@NullMarked
package driftwood.engine.chrono;

import org.jspecify.annotations.NullMarked;
