/** One number in several formats, as the Number page and the number command show it. */
@NullMarked
package driftwood.engine.explain.number;

import org.jspecify.annotations.NullMarked;
