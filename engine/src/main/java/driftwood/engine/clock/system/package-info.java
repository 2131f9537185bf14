/** The clocks of the machine that this runs on. Every native call of the engine is here. */
@NullMarked
package driftwood.engine.clock.system;

import org.jspecify.annotations.NullMarked;
