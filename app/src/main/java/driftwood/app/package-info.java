/** Start-up and wiring. */
@NullMarked
package driftwood.app;

import org.jspecify.annotations.NullMarked;
