/** The rules of C++ and of its library, which turn a syntax tree into a typed one or refuse it. */
@NullMarked
package driftwood.engine.code.check;

import org.jspecify.annotations.NullMarked;
