/** The commands. They print the engine's results and know nothing of JavaFX. */
@NullMarked
package driftwood.app.cli;

import org.jspecify.annotations.NullMarked;
