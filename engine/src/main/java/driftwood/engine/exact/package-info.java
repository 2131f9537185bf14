/** Exact rational numbers, and the ways to round one. */
@NullMarked
package driftwood.engine.exact;

import org.jspecify.annotations.NullMarked;
