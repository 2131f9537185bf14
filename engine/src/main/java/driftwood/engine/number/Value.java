package driftwood.engine.number;

import driftwood.engine.exact.Rational;
import java.math.BigInteger;

/** A bit pattern together with the format that gives it meaning. Immutable; equal when format and bits are. */
public sealed interface Value permits FloatValue, IntValue {
    Format format();

    /** The pattern as an unsigned number; bit 0 is the least significant. */
    BigInteger bits();

    /** Whether this is a real number, and not an infinity, a NaN or an invalid encoding. */
    boolean isFinite();

    /**
     * The number that this stands for. Both zeros give 0.
     *
     * @throws ArithmeticException unless {@link #isFinite()}
     */
    Rational exact();

    /** {@code 0x} and lower-case digits, at the format's full width. */
    default String hex() {
        return Bits.hex(this);
    }
}
