package driftwood.engine.text;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import driftwood.engine.text.input.Input;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Reads and prints values. Infinities print as {@code inf} and {@code -inf}, and every NaN as {@code nan}. */
public final class NumberText {
    private static final int LEAST_PLAIN_EXPONENT = -5;
    private static final int GREATEST_PLAIN_EXPONENT = 15;

    private NumberText() {}

    /**
     * Reads any form that the Number page reads, and rounds it once.
     *
     * @throws IllegalArgumentException if the text is unreadable or ambiguous, with a message for the user
     */
    public static Result<FloatValue> read(String text, FloatFormat format, Rounding mode) {
        return Input.read(text).quantity().toFloat(format, mode);
    }

    /** Every digit of the value, with no exponent. */
    public static String exact(Value value) {
        return wordFor(value)
                .orElseGet(
                        () -> value.exact().toBigDecimal(MathContext.UNLIMITED).toPlainString());
    }

    /** The fewest digits that read back as this value at nearest-even; of several, the closest. */
    public static String shortest(Value value) {
        if (!(value instanceof FloatValue floating)) {
            return exact(value);
        }
        return wordFor(value).orElseGet(() -> {
            BigDecimal decimal = ShortestDecimal.of(floating).stripTrailingZeros();
            int exponent = decimal.precision() - decimal.scale() - 1;
            // 65500 would pass for the exact value of the half 65504, where 6.55e4 does not.
            boolean padded = decimal.scale() < 0 && !Rational.of(decimal).equals(value.exact());
            return !padded && exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT
                    ? decimal.toPlainString()
                    : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        });
    }

    /** The value as a C hexadecimal literal, such as {@code 0x1.8p+3}. A subnormal starts {@code 0x0.}. */
    public static String hexFloat(FloatValue value) {
        if (!value.isFinite()) {
            return exact(value);
        }
        int fractionBits = value.format().fractionBits();
        int nibbles = Math.ceilDiv(fractionBits, 4);
        String fraction = value.fraction()
                .shiftLeft(4 * nibbles - fractionBits)
                .setBit(4 * nibbles)
                .toString(16)
                .substring(1)
                .replaceFirst("0+$", "");
        int exponent = value.isZero() ? 0 : value.exponent();
        return (value.isNegative() ? "-0x" : "0x")
                + (value.integerBit() ? "1" : "0")
                + (fraction.isEmpty() ? "" : "." + fraction)
                + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    private static Optional<String> wordFor(Value value) {
        if (!(value instanceof FloatValue floating) || (floating.isFinite() && !floating.isZero())) {
            return Optional.empty();
        }
        String sign = floating.isNegative() ? "-" : "";
        return Optional.of(floating.isNaN() ? "nan" : sign + (floating.isZero() ? "0" : "inf"));
    }
}
