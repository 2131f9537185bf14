package driftwood.engine.clock;

/**
 * A jump of one clock against another.
 *
 * @param at seconds since the sampler started
 * @param seconds by how much the clock jumped
 */
public record Event(Kind kind, double at, double seconds) {
    /** Why it jumped. */
    public enum Kind {
        /** The wall clock was set. */
        STEP,
        /** The machine slept, which some steady clocks count and others do not. */
        SUSPEND
    }
}
