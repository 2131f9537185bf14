/** Series of points, and the rates and deviations that are fitted to them. */
@NullMarked
package driftwood.engine.statistics;

import org.jspecify.annotations.NullMarked;
