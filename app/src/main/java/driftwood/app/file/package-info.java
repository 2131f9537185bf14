/** Reading and writing the user's files. No JavaFX. */
@NullMarked
package driftwood.app.file;

import org.jspecify.annotations.NullMarked;
