package driftwood.engine.number;

import java.util.Set;

/**
 * The outcome of a quiet comparison, such as {@code ==}.
 *
 * @param flags {@link Flag#INVALID} if an operand was a signalling NaN or an unsupported encoding
 */
public record Comparison(Ordering ordering, Set<Flag> flags) {
    public Comparison {
        flags = Set.copyOf(flags);
    }
}
