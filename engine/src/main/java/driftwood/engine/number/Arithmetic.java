package driftwood.engine.number;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Correctly rounded operations. Operands must share a format, which is also the result's; otherwise
 * {@link IllegalArgumentException} is thrown. A fresh NaN is positive and quiet, with no payload.
 */
public final class Arithmetic {
    private Arithmetic() {}

    public static Result<FloatValue> add(FloatValue a, FloatValue b, Rounding mode) {
        Result<FloatValue> quick = QuickArithmetic.add(a, b, false, mode);
        return quick != null ? quick : nanAmong(a, b).orElseGet(() -> sum(Term.of(a), Term.of(b), a.format(), mode));
    }

    public static Result<FloatValue> subtract(FloatValue a, FloatValue b, Rounding mode) {
        Result<FloatValue> quick = QuickArithmetic.add(a, b, true, mode);
        return quick != null
                ? quick
                : nanAmong(a, b).orElseGet(() -> sum(Term.of(a), Term.of(b.negate()), a.format(), mode));
    }

    public static Result<FloatValue> multiply(FloatValue a, FloatValue b, Rounding mode) {
        Result<FloatValue> quick = QuickArithmetic.multiply(a, b, mode);
        if (quick != null) {
            return quick;
        }
        return nanAmong(a, b)
                .orElseGet(() -> Term.product(a, b)
                        .map(product -> product.rounded(a.format(), mode))
                        .orElseGet(() -> NaNs.invalid(a.format())));
    }

    /** a × b + c with one rounding. As on x86, 0 × ∞ + a quiet NaN raises no flag. */
    public static Result<FloatValue> fma(FloatValue a, FloatValue b, FloatValue c, Rounding mode) {
        return nanAmong(a, b, c)
                .orElseGet(() -> Term.product(a, b)
                        .map(product -> sum(product, Term.of(c), a.format(), mode))
                        .orElseGet(() -> NaNs.invalid(a.format())));
    }

    public static Result<FloatValue> divide(FloatValue a, FloatValue b, Rounding mode) {
        Result<FloatValue> quick = QuickArithmetic.divide(a, b, mode);
        return quick != null ? quick : nanAmong(a, b).orElseGet(() -> quotient(a, b, mode));
    }

    public static Result<FloatValue> sqrt(FloatValue a, Rounding mode) {
        return nanAmong(a).orElseGet(() -> root(a, mode));
    }

    /** The whole number that the mode picks, in the same format; inexact if it differs (roundToIntegralExact). */
    public static Result<FloatValue> roundToInteger(FloatValue a, Rounding mode) {
        return nanAmong(a).orElseGet(() -> a.isInfinite() ? Result.of(a) : wholeNumber(a, mode));
    }

    /** Compares by value, so the two zeros are equal. The formats may differ. */
    public static Comparison compare(FloatValue a, FloatValue b) {
        if (a.isNaN() || b.isNaN()) {
            return new Comparison(Ordering.UNORDERED, signals(a) || signals(b) ? Set.of(Flag.INVALID) : Set.of());
        }
        int order = a.isFinite() && b.isFinite()
                ? a.exact().compareTo(b.exact())
                : Integer.compare(infiniteSign(a), infiniteSign(b));
        return new Comparison(order < 0 ? Ordering.LESS : order > 0 ? Ordering.GREATER : Ordering.EQUAL, Set.of());
    }

    private static boolean signals(FloatValue value) {
        return value.isNaN() && value.classify() != FloatClass.QUIET_NAN;
    }

    private static int infiniteSign(FloatValue value) {
        return value.isFinite() ? 0 : value.isNegative() ? -1 : 1;
    }

    private static Optional<Result<FloatValue>> nanAmong(FloatValue... operands) {
        FloatFormat format = operands[0].format();
        for (FloatValue operand : operands) {
            if (!operand.format().equals(format)) {
                throw new IllegalArgumentException(
                        "The operands differ in format: " + format + " and " + operand.format());
            }
        }
        return NaNs.propagate(format, operands);
    }

    private static Result<FloatValue> sum(Term a, Term b, FloatFormat format, Rounding mode) {
        if (a.exact == null || b.exact == null) {
            boolean opposed = a.exact == null && b.exact == null && a.negative != b.negative;
            return opposed ? NaNs.invalid(format) : (a.exact == null ? a : b).rounded(format, mode);
        }
        Rational sum = a.exact.add(b.exact);
        // IEEE 754, 6.3: an exact zero from unlike signs is +0, except when rounding down.
        boolean zeroIsNegative = a.negative == b.negative ? a.negative : mode == Rounding.DOWN;
        return Rounder.round(sum, sum.signum() == 0 ? zeroIsNegative : sum.signum() < 0, format, mode);
    }

    private static Result<FloatValue> quotient(FloatValue a, FloatValue b, Rounding mode) {
        FloatFormat format = a.format();
        boolean negative = a.isNegative() != b.isNegative();
        if ((a.isInfinite() && b.isInfinite()) || (a.isZero() && b.isZero())) {
            return NaNs.invalid(format);
        }
        if (a.isInfinite() || b.isInfinite()) {
            return Result.of(a.isInfinite() ? format.infinity(negative) : format.zero(negative));
        }
        if (b.isZero()) {
            return Result.of(format.infinity(negative), Flag.DIVISION_BY_ZERO);
        }
        return Rounder.round(a.exact().divide(b.exact()), negative, format, mode);
    }

    private static Result<FloatValue> root(FloatValue a, Rounding mode) {
        if (a.isNegative() && !a.isZero()) {
            return NaNs.invalid(a.format());
        }
        if (a.isZero() || a.isInfinite()) {
            return Result.of(a);
        }
        // Take the root to two bits past the precision. If more follow, a final 1 stands for them all.
        int place = Math.floorDiv(a.exact().floorLog2(), 2) - a.format().fractionBits() - 2;
        BigInteger[] root = a.exact().scaleB(-2 * place).numerator().sqrtAndRemainder();
        BigInteger withSticky = root[0].shiftLeft(1).add(BigInteger.valueOf(root[1].signum()));
        return Rounder.round(Rational.of(withSticky).scaleB(place - 1), false, a.format(), mode);
    }

    private static Result<FloatValue> wholeNumber(FloatValue a, Rounding mode) {
        Rational whole = Rational.of(a.exact().round(mode));
        Result<FloatValue> stored = Rounder.round(whole, a.isNegative(), a.format(), mode);
        int direction = Integer.signum(whole.compareTo(a.exact()));
        // A format whose largest value has a fraction can overflow here.
        return direction == 0 || stored.has(Flag.OVERFLOW)
                ? stored
                : new Result<>(
                        stored.value(), Set.of(Flag.INEXACT), a.exact().cutAt(0).discarded(), direction);
    }

    /** A signed value on its way to the rounder: exact, or infinite if {@code exact} is null. */
    private record Term(boolean negative, @Nullable Rational exact) {
        static Term of(FloatValue value) {
            return new Term(value.isNegative(), value.isInfinite() ? null : value.exact());
        }

        /** Empty for 0 × ∞. */
        static Optional<Term> product(FloatValue a, FloatValue b) {
            boolean negative = a.isNegative() != b.isNegative();
            if (a.isInfinite() || b.isInfinite()) {
                return a.isZero() || b.isZero() ? Optional.empty() : Optional.of(new Term(negative, null));
            }
            return Optional.of(new Term(negative, a.exact().multiply(b.exact())));
        }

        Result<FloatValue> rounded(FloatFormat format, Rounding mode) {
            return exact == null ? Result.of(format.infinity(negative)) : Rounder.round(exact, negative, format, mode);
        }
    }
}
