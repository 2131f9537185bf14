/** Numbers from text and to text. Nothing here depends on the locale. */
@NullMarked
package driftwood.engine.text;

import org.jspecify.annotations.NullMarked;
