/** Controls that pages share. */
@NullMarked
package driftwood.app.control;

import org.jspecify.annotations.NullMarked;
