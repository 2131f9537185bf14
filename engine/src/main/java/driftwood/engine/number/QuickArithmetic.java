package driftwood.engine.number;

import static driftwood.engine.number.Words128.below;

import driftwood.engine.exact.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The common operations on normal values of up to 113 bits' precision, in machine words. Each gives null for what it
 * does not handle, and otherwise just what the exact path gives; a property test holds it to that.
 */
final class QuickArithmetic {
    private static final int MOST_FRACTION_BITS = 112;

    private QuickArithmetic() {}

    static @Nullable Result<FloatValue> add(FloatValue a, FloatValue b, boolean subtract, Rounding mode) {
        if (!handles(a, b)) {
            return null;
        }
        int gap = a.exponentField() - b.exponentField();
        boolean bIsNegative = b.isNegative() != subtract;
        boolean swapped = gap == 0 ? below(high(a), low(a), high(b), low(b)) : gap < 0;
        FloatValue larger = swapped ? b : a;
        FloatValue smaller = swapped ? a : b;
        long largerHigh = high(larger);
        long smallerHigh = high(smaller);
        long smallerLow = low(smaller);
        // One bit of headroom for the carry. Whatever the alignment shifts out is jammed into the lowest bit.
        long high = largerHigh >>> 1;
        long low = largerHigh << 63 | low(larger) >>> 1;
        int shift = Math.min(Math.abs(gap) + 1, 127);
        int zeros = Long.numberOfTrailingZeros(smallerLow)
                + (smallerLow == 0 ? Long.numberOfTrailingZeros(smallerHigh) : 0);
        long otherHigh = Words128.highOfRightShift(smallerHigh, shift);
        long otherLow = Words128.lowOfRightShift(smallerHigh, smallerLow, shift) | (zeros - shift) >>> 31;
        // All ones to subtract, which adds the complement and 1. A branch here would be guessed wrong half the time.
        long opposed = a.isNegative() == bIsNegative ? 0 : -1;
        long addend = otherLow ^ opposed;
        long sumLow = low + addend - opposed;
        long carry = ((low & addend) | ((low | addend) & ~sumLow)) >>> 63;
        long sumHigh = high + (otherHigh ^ opposed) + carry;
        return round(swapped ? bIsNegative : a.isNegative(), larger.exponent() + 1, sumHigh, sumLow, a.format(), mode);
    }

    static @Nullable Result<FloatValue> multiply(FloatValue a, FloatValue b, Rounding mode) {
        if (!handles(a, b)) {
            return null;
        }
        long aHigh = high(a);
        long aLow = low(a);
        long bHigh = high(b);
        long bLow = low(b);
        long high = Math.unsignedMultiplyHigh(aHigh, bHigh);
        long low = aHigh * bHigh;
        if ((aLow | bLow) != 0) {
            long third = Math.unsignedMultiplyHigh(aLow, bLow) + aHigh * bLow;
            long carry = below(third, aHigh * bLow) ? 1 : 0;
            third += aLow * bHigh;
            carry += below(third, aLow * bHigh) ? 1 : 0;
            long crossA = Math.unsignedMultiplyHigh(aHigh, bLow) + carry;
            long crossB = Math.unsignedMultiplyHigh(aLow, bHigh);
            low += crossA;
            high += below(low, crossA) ? 1 : 0;
            low += crossB;
            high += below(low, crossB) ? 1 : 0;
            low |= (third | aLow * bLow) != 0 ? 1 : 0;
        }
        return round(a.isNegative() != b.isNegative(), a.exponent() + b.exponent() + 1, high, low, a.format(), mode);
    }

    /** Long division by two words, a word of the quotient at a time. Halving the dividend keeps it below the divisor. */
    static @Nullable Result<FloatValue> divide(FloatValue a, FloatValue b, Rounding mode) {
        if (!handles(a, b)) {
            return null;
        }
        long divisorHigh = high(b);
        long divisorLow = low(b);
        long restHigh = high(a) >>> 1;
        long restLow = Words128.lowOfRightShift(high(a), low(a), 1);
        long high = 0;
        long low = 0;
        for (int word = 0; word < (a.format().fractionBits() < 58 ? 1 : 2); word++) {
            long digit = restHigh == divisorHigh ? -1 : Words128.divide(restHigh, restLow, divisorHigh);
            long productMiddle = digit * divisorHigh + Math.unsignedMultiplyHigh(digit, divisorLow);
            long productTop =
                    Math.unsignedMultiplyHigh(digit, divisorHigh) + (below(productMiddle, digit * divisorHigh) ? 1 : 0);
            long productLow = digit * divisorLow;
            long top = restHigh - productTop - (below(restLow, 0, productMiddle, productLow) ? 1 : 0);
            restHigh = restLow - productMiddle - (productLow != 0 ? 1 : 0);
            restLow = -productLow;
            // The estimate is at most two too high.
            for (; top < 0; digit--) {
                long sumLow = restLow + divisorLow;
                long sumHigh = restHigh + divisorHigh + (below(sumLow, restLow) ? 1 : 0);
                top += below(sumHigh, sumLow, restHigh, restLow) ? 1 : 0;
                restHigh = sumHigh;
                restLow = sumLow;
            }
            high = word == 0 ? digit : high;
            low = word == 0 ? 0 : digit;
        }
        return round(
                a.isNegative() != b.isNegative(),
                a.exponent() - b.exponent(),
                high,
                low | ((restHigh | restLow) != 0 ? 1 : 0),
                a.format(),
                mode);
    }

    static @Nullable Result<FloatValue> convert(Value value, FloatFormat format, Rounding mode) {
        if (!handles(format)) {
            return null;
        }
        return switch (value) {
            case FloatValue source ->
                handles(source, source)
                        ? Rounder.roundWords(
                                source.isNegative(), source.exponent(), high(source), low(source), format, mode)
                        : null;
            case IntValue source ->
                round(source.value().signum() < 0, 63, source.value().abs().longValue(), 0, format, mode);
        };
    }

    private static @Nullable Result<FloatValue> round(
            boolean negative, int exponent, long high, long low, FloatFormat format, Rounding mode) {
        if ((high | low) == 0) {
            return null;
        }
        int zeros = high == 0 ? 64 + Long.numberOfLeadingZeros(low) : Long.numberOfLeadingZeros(high);
        return Rounder.roundWords(
                negative,
                exponent - zeros,
                Words128.highOfLeftShift(high, low, zeros),
                Words128.lowOfLeftShift(low, zeros),
                format,
                mode);
    }

    private static boolean handles(FloatValue a, FloatValue b) {
        return a.format().equals(b.format()) && handles(a.format()) && isOrdinary(a) && isOrdinary(b);
    }

    /** Normal, and below the top exponent. Unlike {@code classify}, this is small enough to be inlined. */
    private static boolean isOrdinary(FloatValue value) {
        int field = value.exponentField();
        return field > 0 && field < value.format().topExponentField() && value.integerBit();
    }

    private static boolean handles(FloatFormat format) {
        return format.fractionBits() <= MOST_FRACTION_BITS && format.width() <= 128;
    }

    /** The upper word of the significand, moved up until its integer bit is the top bit. */
    private static long high(FloatValue value) {
        return Words128.highOfLeftShift(
                        value.highWord(), value.lowWord(), 127 - value.format().fractionBits())
                | Long.MIN_VALUE;
    }

    private static long low(FloatValue value) {
        return Words128.lowOfLeftShift(value.lowWord(), 127 - value.format().fractionBits());
    }
}
