/** Runs a typed tree. It is compiled once into nodes that pass unboxed words; observers only wrap those nodes. */
@NullMarked
package driftwood.engine.code.eval;

import org.jspecify.annotations.NullMarked;
