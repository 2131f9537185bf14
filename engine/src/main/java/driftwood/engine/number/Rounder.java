package driftwood.engine.number;

import driftwood.engine.exact.Cut;
import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place where an exact result becomes a floating-point value (IEEE 754, 4.3, 7.4 and 7.5). */
final class Rounder {
    private static final Set<Flag> INEXACT = Set.of(Flag.INEXACT);
    private static final Discarded[] DISCARDED = IntStream.range(0, 8)
            .mapToObj(bits -> new Discarded((bits & 4) != 0, (bits & 2) != 0, (bits & 1) != 0))
            .toArray(Discarded[]::new);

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

    /**
     * The same rounding in machine words, of high:low × 2^(exponent − 127), whose top bit is set and whose lowest
     * stands for all that follow. Null at the edges of the range, where the general way must decide.
     */
    static @Nullable Result<FloatValue> roundWords(
            boolean negative, int exponent, long high, long low, FloatFormat format, Rounding mode) {
        int field = exponent + format.bias();
        if (field < 1 || field > format.topExponentField() - 2) {
            return null;
        }
        int fractionBits = format.fractionBits();
        int precision = fractionBits + 1;
        long tail = Words128.highOfLeftShift(high, low, precision);
        boolean sticky = (tail << 2 | Words128.lowOfLeftShift(low, precision)) != 0;
        Discarded discarded = DISCARDED[(int) (tail >>> 62) << 1 | (sticky ? 1 : 0)];
        long keptHigh = Words128.highOfRightShift(high, 128 - precision);
        long keptLow = Words128.lowOfRightShift(high, low, 128 - precision);
        boolean grows = mode.increments(negative, (keptLow & 1) != 0, discarded);
        if (grows && ++keptLow == 0) {
            keptHigh++;
        }
        if (Words128.lowOfRightShift(keptHigh, keptLow, precision) != 0) {
            keptHigh = Words128.highOfLeftShift(0, 1, fractionBits);
            keptLow = Words128.lowOfLeftShift(1, fractionBits);
            field++;
        }
        if (!format.storesIntegerBit()) {
            keptHigh ^= Words128.highOfLeftShift(0, 1, fractionBits);
            keptLow ^= Words128.lowOfLeftShift(1, fractionBits);
        }
        long head = field | (negative ? 1L << format.exponentBits() : 0);
        int place = format.significandField();
        FloatValue value = new FloatValue(
                format,
                keptHigh | Words128.highOfLeftShift(0, head, place),
                keptLow | Words128.lowOfLeftShift(head, place));
        return discarded.isZero()
                ? new Result<>(value, Set.of(), discarded, 0)
                : new Result<>(value, INEXACT, discarded, direction(grows, negative));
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
