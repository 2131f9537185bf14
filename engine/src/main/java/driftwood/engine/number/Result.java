package driftwood.engine.number;

import driftwood.engine.exact.Discarded;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A value with the account of how it came about.
 *
 * @param flags the exceptions raised, in the order of {@link Flag}
 * @param discarded the bits of the exact result below the last one kept
 * @param direction 1 if the value is above the exact result, -1 if below, 0 if it is exact or a NaN
 */
public record Result<V extends Value>(V value, Set<Flag> flags, Discarded discarded, int direction) {
    public Result {
        // A set of one has but one order, and copying an immutable one costs nothing.
        flags = flags.size() <= 1 ? Set.copyOf(flags) : Collections.unmodifiableSet(EnumSet.copyOf(flags));
    }

    /** A result that needed no rounding. */
    public static <V extends Value> Result<V> of(V value, Flag... flags) {
        return new Result<>(value, Set.of(flags), Discarded.NOTHING, 0);
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
