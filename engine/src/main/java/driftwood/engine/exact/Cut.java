package driftwood.engine.exact;

import java.math.BigInteger;

/**
 * A magnitude cut at some binary place.
 *
 * @param kept the whole number of units of that place
 * @param discarded what lay below it
 */
public record Cut(BigInteger kept, Discarded discarded) {
    /** The magnitude after rounding, in the same units, for a value of the given sign. */
    public BigInteger rounded(boolean negative, Rounding mode) {
        return mode.increments(negative, kept.testBit(0), discarded) ? kept.add(BigInteger.ONE) : kept;
    }
}
