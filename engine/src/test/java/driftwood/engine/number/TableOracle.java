package driftwood.engine.number;

import driftwood.engine.exact.Rounding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Rounds by searching a list of all of a small format's magnitudes. It shares no code with the engine: the list comes
 * from the published layout, and an exact result is known only by comparing it with decimals.
 */
final class TableOracle {
    /** Gives the sign of (the exact magnitude − a decimal). */
    interface Magnitude extends ToIntFunction<BigDecimal> {}

    record Expected(int bits, Set<Flag> flags) {}

    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** In the order of their patterns, and then the one that a longer exponent would put next. */
    private final List<BigDecimal> magnitudes = new ArrayList<>();

    private final int fractionBits;
    private final int signBit;
    private final int largest;
    private final int overflowed;

    TableOracle(int exponentBits, int fractionBits, FloatFormat.Specials specials) {
        this.fractionBits = fractionBits;
        signBit = 1 << (exponentBits + fractionBits);
        largest = switch (specials) {
            case INFINITY_AND_NAN -> signBit - (1 << fractionBits) - 1;
            case NAN_ONLY -> signBit - 2;
            case NONE -> signBit - 1;
        };
        overflowed = Math.min(largest + 1, signBit - 1);
        int bias = (1 << (exponentBits - 1)) - 1;
        for (int bits = 0; bits <= largest + 1; bits++) {
            int field = bits >> fractionBits;
            double significand = (field == 0 ? 0 : 1) + (bits % (1 << fractionBits)) / Math.pow(2, fractionBits);
            magnitudes.add(new BigDecimal(significand * Math.pow(2, Math.max(field, 1) - bias)));
        }
    }

    int[] finitePatterns() {
        return IntStream.rangeClosed(0, largest)
                .flatMap(bits -> IntStream.of(bits, bits | signBit))
                .toArray();
    }

    boolean isNegative(int bits) {
        return bits >= signBit;
    }

    BigDecimal value(int bits) {
        return isNegative(bits) ? magnitudes.get(bits - signBit).negate() : magnitudes.get(bits);
    }

    Expected round(BigDecimal exact, boolean zeroIsNegative, Rounding mode) {
        return round(exact.abs()::compareTo, exact.signum() == 0 ? zeroIsNegative : exact.signum() < 0, mode);
    }

    Expected round(Magnitude exact, boolean negative, Rounding mode) {
        int below = 0;
        for (int stride = signBit; stride > 0; stride /= 2) {
            if (below + stride < magnitudes.size() && exact.applyAsInt(magnitudes.get(below + stride)) >= 0) {
                below += stride;
            }
        }
        int sign = negative ? signBit : 0;
        if (below <= largest && exact.applyAsInt(magnitudes.get(below)) == 0) {
            return new Expected(sign | below, Set.of());
        }
        boolean outward = mode == (negative ? Rounding.DOWN : Rounding.UP);
        boolean nearest = mode == Rounding.NEAREST_EVEN || mode == Rounding.NEAREST_AWAY;
        int chosen = below;
        if (below <= largest) {
            int side = exact.applyAsInt(
                    magnitudes.get(below).add(magnitudes.get(below + 1)).multiply(HALF));
            boolean tieGoesUp = mode == Rounding.NEAREST_AWAY || below % 2 == 1;
            chosen += outward || (nearest && (side > 0 || (side == 0 && tieGoesUp))) ? 1 : 0;
        }
        if (chosen > largest) {
            return new Expected(
                    sign | (outward || nearest ? overflowed : largest), Set.of(Flag.INEXACT, Flag.OVERFLOW));
        }
        return new Expected(
                sign | chosen,
                isTiny(exact, outward, nearest) ? Set.of(Flag.INEXACT, Flag.UNDERFLOW) : Set.of(Flag.INEXACT));
    }

    /** With no limit on the exponent, the last value below the least normal lies half a subnormal step from it. */
    private boolean isTiny(Magnitude exact, boolean outward, boolean nearest) {
        BigDecimal leastNormal = magnitudes.get(1 << fractionBits);
        BigDecimal gap = magnitudes.get(1).multiply(HALF);
        return outward
                ? exact.applyAsInt(leastNormal.subtract(gap)) <= 0
                : exact.applyAsInt(nearest ? leastNormal.subtract(gap.multiply(HALF)) : leastNormal) < 0;
    }
}
