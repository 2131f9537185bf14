/** Types, and the typed tree in which every implicit conversion is a node. The evaluator never guesses. */
@NullMarked
package driftwood.engine.code.types;

import org.jspecify.annotations.NullMarked;
