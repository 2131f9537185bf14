/** The Lessons page: the course, and the player of one lesson. */
@NullMarked
package driftwood.app.page.lessons;

import org.jspecify.annotations.NullMarked;
