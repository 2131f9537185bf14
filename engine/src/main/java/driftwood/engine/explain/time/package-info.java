/** Durations, drift and counters in words. */
@NullMarked
package driftwood.engine.explain.time;

import org.jspecify.annotations.NullMarked;
