package driftwood.engine.clock;

import java.util.function.LongSupplier;

/**
 * A clock that can be read.
 *
 * @param resolutionNanos the tick that the clock declares
 * @param source gives nanoseconds since the clock's epoch, on any thread
 */
public record Clock(ClockFacts facts, long resolutionNanos, LongSupplier source) {
    public String id() {
        return facts.id();
    }

    public long nanos() {
        return source.getAsLong();
    }
}
