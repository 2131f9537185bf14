/** The Number page: one value in every type. */
@NullMarked
package driftwood.app.page.number;

import org.jspecify.annotations.NullMarked;
