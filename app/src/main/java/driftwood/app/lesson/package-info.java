/** Lessons as data, and their Markdown format. No JavaFX. */
@NullMarked
package driftwood.app.lesson;

import org.jspecify.annotations.NullMarked;
