package driftwood.engine.exact;

/**
 * The part of a magnitude below its last kept bit, in the three bits that decide every rounding.
 *
 * @param guard the first discarded bit, worth half of the last kept place
 * @param round the second, worth a quarter
 * @param sticky whether any later bit is 1
 */
public record Discarded(boolean guard, boolean round, boolean sticky) {
    public static final Discarded NOTHING = new Discarded(false, false, false);

    public boolean isZero() {
        return !guard && !round && !sticky;
    }

    /** Whether the value lay exactly halfway between two neighbours: a tie. */
    public boolean isHalf() {
        return guard && !round && !sticky;
    }

    /** The three bits in order, such as {@code 101}. */
    @Override
    public String toString() {
        return (guard ? "1" : "0") + (round ? "1" : "0") + (sticky ? "1" : "0");
    }
}
