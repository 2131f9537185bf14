/** Source in, run out: one run, runs side by side, and sweeps. */
@NullMarked
package driftwood.engine.code;

import org.jspecify.annotations.NullMarked;
