/** Clocks, and how they compare: sampling, offsets and fitted rates. Ticks stay integers until subtracted. */
@NullMarked
package driftwood.engine.clock;

import org.jspecify.annotations.NullMarked;
