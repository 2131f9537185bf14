package driftwood.engine.explain;

import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in sentences: a few digits, and an exponent when zeros would crowd them. */
public final class Figures {
    private static final int WORKING_BITS = 192;
    private static final int SPARE_DIGITS = 20;

    private Figures() {}

    /** Three significant digits, such as {@code 1.49e-9}. Whole numbers below a million keep every digit. */
    public static String brief(Rational value) {
        boolean small = value.isInteger() && value.abs().compareTo(Rational.of(1_000_000)) < 0;
        return small ? value.toString() : rounded(value, 3);
    }

    /**
     * A value with enough digits to tell it from its neighbours, as {@code %.9g} shows a float. Unlike the shortest
     * text, it does not make a rounded 0.1 look exact.
     */
    public static String distinct(Value value) {
        if (!(value instanceof FloatValue floating) || !floating.isFinite() || floating.isZero()) {
            return NumberText.exact(value);
        }
        return rounded(value.exact(), floating.format().distinguishingDigits());
    }

    /** So many digits at most, after ≈ if there are more. */
    public static String near(Rational value, int digits) {
        String text = rounded(value, value.isInteger() ? Math.max(digits, 24) : digits);
        return Rational.of(new BigDecimal(text)).equals(value) ? text : "≈" + text;
    }

    /** Every digit if they end, and otherwise the fraction. */
    public static String whole(Rational value) {
        try {
            return value.toBigDecimal(MathContext.UNLIMITED).toPlainString();
        } catch (ArithmeticException _) {
            return value.toString();
        }
    }

    /** So many significant digits, without trailing zeros. */
    public static String rounded(Rational value, int digits) {
        if (value.signum() == 0) {
            return "0";
        }
        int place = value.floorLog2() - 4 * (digits + SPARE_DIGITS);
        BigDecimal decimal = new BigDecimal(value.cutAt(place).kept())
                .multiply(BigDecimal.TWO.pow(place, new MathContext(digits + SPARE_DIGITS)))
                .round(new MathContext(digits))
                .stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        String text = exponent >= -4 && exponent < Math.max(digits, 3)
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return value.signum() < 0 ? "-" + text : text;
    }

    /** A quotient for display. Shortening both sides first spares a gcd of thousands of digits. */
    public static Rational ratio(Rational dividend, Rational divisor) {
        return dividend.shortened(WORKING_BITS).divide(divisor.shortened(WORKING_BITS));
    }
}
