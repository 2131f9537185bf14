package driftwood.engine.number;

import driftwood.engine.exact.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** Any bit pattern of a floating-point format. */
public record FloatValue(FloatFormat format, BigInteger bits) implements Value {
    public FloatValue {
        Bits.requireFit(format, bits);
    }

    /** The binary32 value with the same bits. */
    public static FloatValue of(float value) {
        return new FloatValue(
                FloatFormat.BINARY32, BigInteger.valueOf(Integer.toUnsignedLong(Float.floatToRawIntBits(value))));
    }

    /** The binary64 value with the same bits. */
    public static FloatValue of(double value) {
        return new FloatValue(
                FloatFormat.BINARY64, IntFormat.UINT64.lowBits(BigInteger.valueOf(Double.doubleToRawLongBits(value))));
    }

    /** The sign bit, which zeros and NaNs have too. */
    public boolean isNegative() {
        return bits.testBit(format.width() - 1);
    }

    /** The exponent as stored, with its bias. */
    public int exponentField() {
        return bits.shiftRight(format.significandField()).intValue() & format.topExponentField();
    }

    /** The power of two that scales a finite value's significand. */
    public int exponent() {
        return Math.max(exponentField(), 1) - format.bias();
    }

    /** The bit before the binary point, whether stored or hidden. */
    public boolean integerBit() {
        return format.storesIntegerBit() ? bits.testBit(format.fractionBits()) : exponentField() != 0;
    }

    /** The bits after the binary point, as an integer. */
    public BigInteger fraction() {
        return bits.and(format.fullFraction());
    }

    /** The integer bit and the fraction, as one integer. */
    public BigInteger significand() {
        return integerBit() ? fraction().setBit(format.fractionBits()) : fraction();
    }

    public FloatClass classify() {
        int field = exponentField();
        BigInteger fraction = fraction();
        boolean empty = fraction.signum() == 0;
        if (field == 0) {
            return integerBit() ? FloatClass.PSEUDO_DENORMAL : empty ? FloatClass.ZERO : FloatClass.SUBNORMAL;
        }
        if (field < format.topExponentField()) {
            return integerBit() ? FloatClass.NORMAL : FloatClass.UNNORMAL;
        }
        if (!integerBit()) {
            return empty ? FloatClass.PSEUDO_INFINITY : FloatClass.PSEUDO_NAN;
        }
        return switch (format.specials()) {
            case NONE -> FloatClass.NORMAL;
            case NAN_ONLY -> fraction.equals(format.fullFraction()) ? FloatClass.QUIET_NAN : FloatClass.NORMAL;
            case INFINITY_AND_NAN ->
                empty
                        ? FloatClass.INFINITY
                        : fraction.testBit(format.fractionBits() - 1)
                                ? FloatClass.QUIET_NAN
                                : FloatClass.SIGNALLING_NAN;
        };
    }

    @Override
    public boolean isFinite() {
        return classify().isFinite();
    }

    public boolean isZero() {
        return classify() == FloatClass.ZERO;
    }

    public boolean isInfinite() {
        return classify() == FloatClass.INFINITY;
    }

    /** Whether this is unordered with everything: a NaN, or an encoding that the processor treats as one. */
    public boolean isNaN() {
        return !isFinite() && !isInfinite();
    }

    @Override
    public Rational exact() {
        if (!isFinite()) {
            throw new ArithmeticException(hex() + " is not a finite " + format.title());
        }
        BigInteger significand = isNegative() ? significand().negate() : significand();
        return Rational.of(significand).scaleB(exponent() - format.fractionBits());
    }

    /** The same bits with the sign flipped. */
    public FloatValue negate() {
        return new FloatValue(format, bits.flipBit(format.width() - 1));
    }

    /** The least value above this one; empty for a NaN and at the top of the format. */
    public Optional<FloatValue> next() {
        if (isNaN()) {
            return Optional.empty();
        }
        if (isInfinite()) {
            return isNegative() ? Optional.of(format.largest(true)) : Optional.empty();
        }
        if (equals(format.largest(false))) {
            return Optional.of(format.infinity(false)).filter(FloatValue::isInfinite);
        }
        // Magnitudes count up through the exponent and fraction read as one integer.
        boolean negative = isNegative() && !isZero();
        BigInteger ordinal = BigInteger.valueOf(exponent() - format.minExponent())
                .shiftLeft(format.fractionBits())
                .add(significand())
                .add(BigInteger.valueOf(negative ? -1 : 1));
        return Optional.of(format.pack(
                negative, ordinal.shiftRight(format.fractionBits()).intValue(), ordinal.and(format.fullFraction())));
    }

    /** The greatest value below this one; empty for a NaN and at the bottom of the format. */
    public Optional<FloatValue> previous() {
        return negate().next().map(FloatValue::negate);
    }
}
