/** Source text to syntax tree: tokens, macros and grammar. It knows names, but no types. */
@NullMarked
package driftwood.engine.code.syntax;

import org.jspecify.annotations.NullMarked;
