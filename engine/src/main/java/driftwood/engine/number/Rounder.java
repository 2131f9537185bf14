package driftwood.engine.number;

import driftwood.engine.exact.Cut;
import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;

/** The one place where an exact result becomes a floating-point value (IEEE 754, 4.3, 7.4 and 7.5). */
final class Rounder {
    private Rounder() {}

    /** Rounds a value; {@code negative} is its sign, which a zero needs to be told. */
    static Result<FloatValue> round(Rational exact, boolean negative, FloatFormat format, Rounding mode) {
        if (exact.signum() == 0) {
            return Result.of(format.zero(negative));
        }
        int exponent = exact.floorLog2();
        int place = format.ulpExponent(exponent);
        Cut cut = exact.cutAt(place);
        BigInteger significand = cut.rounded(negative, mode);
        if (Rational.of(significand)
                        .scaleB(place)
                        .compareTo(format.largest(false).exact())
                > 0) {
            return overflow(negative, format, mode, cut.discarded());
        }

        // Added, not or-ed: the integer bit and any carry out of it then count up the exponent field.
        int fractionBits = format.fractionBits();
        int field = place
                + fractionBits
                - format.minExponent()
                + significand.shiftRight(fractionBits).intValue();
        FloatValue value = format.pack(negative, field, significand.and(format.fullFraction()));
        if (cut.discarded().isZero()) {
            return Result.of(value);
        }
        Set<Flag> flags = isTiny(exact, exponent, negative, format, mode)
                ? EnumSet.of(Flag.INEXACT, Flag.UNDERFLOW)
                : EnumSet.of(Flag.INEXACT);
        return new Result<>(value, flags, cut.discarded(), direction(!significand.equals(cut.kept()), negative));
    }

    /** Whether the value, rounded to full precision as if the exponent had no lower limit, is below every normal. */
    private static boolean isTiny(Rational exact, int exponent, boolean negative, FloatFormat format, Rounding mode) {
        if (exponent != format.minExponent() - 1) {
            return exponent < format.minExponent();
        }
        BigInteger unbounded = exact.cutAt(exponent - format.fractionBits()).rounded(negative, mode);
        return unbounded.bitLength() <= format.fractionBits() + 1;
    }

    private static Result<FloatValue> overflow(
            boolean negative, FloatFormat format, Rounding mode, Discarded discarded) {
        // A mode goes on to infinity exactly when it would round up a remainder of nearly one unit.
        boolean onward = mode.increments(negative, true, new Discarded(true, true, true));
        FloatValue value = onward ? format.infinity(negative) : format.largest(negative);
        int direction = value.isNaN() ? 0 : direction(value.isInfinite(), negative);
        return new Result<>(value, EnumSet.of(Flag.INEXACT, Flag.OVERFLOW), discarded, direction);
    }

    static int direction(boolean magnitudeGrew, boolean negative) {
        return magnitudeGrew == negative ? -1 : 1;
    }
}
