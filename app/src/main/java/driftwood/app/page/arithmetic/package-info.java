/** The Arithmetic page: one operation, worked as on a blackboard. */
@NullMarked
package driftwood.app.page.arithmetic;

import org.jspecify.annotations.NullMarked;
