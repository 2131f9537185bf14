/** The window's frame: navigation, theme and type size. */
@NullMarked
package driftwood.app.shell;

import org.jspecify.annotations.NullMarked;
