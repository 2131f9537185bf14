/** One operation, worked by hand. */
@NullMarked
package driftwood.engine.explain.arithmetic;

import org.jspecify.annotations.NullMarked;
