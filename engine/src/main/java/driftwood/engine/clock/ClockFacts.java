package driftwood.engine.clock;

import java.util.List;

/**
 * What is documented about a clock.
 *
 * @param id the name on the command line
 * @param names what C++, the operating system and Java call it, where they have a name for it
 * @param remark what a programmer should know, in a short sentence
 */
public record ClockFacts(String id, String title, Kind kind, List<String> names, String remark) {
    /** What a clock counts, and from when. */
    public enum Kind {
        WALL("since 1970"),
        UPTIME("since boot"),
        /** Steady, from an origin that nobody promises. */
        STOPWATCH("from any start"),
        PROCESSOR("of CPU time"),
        /** Kept by a loop of ours, as a beginner would write it. */
        HOME_MADE("since it started");

        private final String epoch;

        Kind(String epoch) {
            this.epoch = epoch;
        }

        /** Words to follow a count of seconds. */
        public String epoch() {
            return epoch;
        }
    }

    /** Whether it never steps and keeps pace with real time, as {@code is_steady} means in C++. */
    public boolean isSteady() {
        return kind == Kind.UPTIME || kind == Kind.STOPWATCH;
    }
}
