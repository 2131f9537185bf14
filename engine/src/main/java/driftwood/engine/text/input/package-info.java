/** Reads a number as people type and paste it, exactly, before any format is chosen. */
@NullMarked
package driftwood.engine.text.input;

import org.jspecify.annotations.NullMarked;
