package driftwood.engine.text;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Finds the shortest decimal inside a value's rounding interval (Steele and White, 1990), with exact integers. */
final class ShortestDecimal {
    private static final double LOG10_OF_2 = Math.log10(2);

    private ShortestDecimal() {}

    /** The value must be finite and not zero. */
    static BigDecimal of(FloatValue value) {
        FloatFormat format = value.format();
        Rational exact = value.exact().abs();
        Rational halfUp = Rational.powerOfTwo(value.exponent() - format.fractionBits() - 1);
        // Just below a power of two the values lie twice as close, except where the subnormals begin.
        boolean closerBelow = value.fraction().signum() == 0 && value.exponent() > format.minExponent();
        Rational halfDown = closerBelow ? halfUp.scaleB(-1) : halfUp;
        boolean ownsTies = !value.significand().testBit(0);

        // Count in a decimal unit so fine that the interval holds many of them.
        int scale = 3 - (int) Math.floor(halfDown.floorLog2() * LOG10_OF_2);
        Rational perUnit = Rational.of(10).pow(scale);
        Rational units = exact.multiply(perUnit);
        Rational low = exact.subtract(halfDown).multiply(perUnit);
        Rational high = exact.add(halfUp).multiply(perUnit);
        BigInteger least =
                ownsTies ? low.round(Rounding.UP) : low.round(Rounding.DOWN).add(BigInteger.ONE);
        BigInteger most =
                ownsTies ? high.round(Rounding.DOWN) : high.round(Rounding.UP).subtract(BigInteger.ONE);
        BigInteger whole = units.round(Rounding.DOWN);

        for (int dropped = whole.toString().length() - 1; ; dropped--) {
            BigInteger stride = BigInteger.TEN.pow(dropped);
            BigInteger below = whole.subtract(whole.mod(stride));
            BigInteger above = below.add(stride);
            boolean belowFits = below.compareTo(least) >= 0;
            boolean aboveFits = above.compareTo(most) <= 0;
            if (belowFits || aboveFits) {
                boolean takeAbove = !belowFits || (aboveFits && isNearerAbove(units, below, stride));
                BigInteger digits = takeAbove ? above : below;
                return new BigDecimal(value.isNegative() ? digits.negate() : digits, scale);
            }
        }
    }

    private static boolean isNearerAbove(Rational units, BigInteger below, BigInteger stride) {
        int side = units.compareTo(Rational.of(below.shiftLeft(1).add(stride)).scaleB(-1));
        return side > 0 || (side == 0 && below.divide(stride).testBit(0));
    }
}
