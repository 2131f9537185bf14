/** The look: themes, fonts, and colours by role for nodes and canvases alike. */
@NullMarked
package driftwood.app.theme;

import org.jspecify.annotations.NullMarked;
