/** The Durations page: one duration converted to another, mixed periods, ranges and time points. */
@NullMarked
package driftwood.app.page.durations;

import org.jspecify.annotations.NullMarked;
