/** Plots drawn on a canvas. */
@NullMarked
package driftwood.app.plot;

import org.jspecify.annotations.NullMarked;
