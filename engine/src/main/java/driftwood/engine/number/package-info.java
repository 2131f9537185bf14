/** Floating-point and integer formats as data, their values, and correctly rounded operations on them. */
@NullMarked
package driftwood.engine.number;

import org.jspecify.annotations.NullMarked;
