/** Results put into words and figures, once, for the window and the command line alike. */
@NullMarked
package driftwood.engine.explain;

import org.jspecify.annotations.NullMarked;
