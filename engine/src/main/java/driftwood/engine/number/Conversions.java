package driftwood.engine.number;

import driftwood.engine.exact.Cut;
import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.Set;

/** Conversions from exact numbers to formats, and between formats. */
public final class Conversions {
    private Conversions() {}

    /** Rounds once. Zero becomes +0. */
    public static Result<FloatValue> toFloat(Rational exact, FloatFormat format, Rounding mode) {
        return Rounder.round(exact, exact.signum() < 0, format, mode);
    }

    /**
     * Rounds once. A NaN becomes quiet and keeps the leading bits of its payload. An infinity or a NaN that the format
     * lacks is invalid, and gives the stand-in of {@link FloatFormat#infinity} or {@link FloatFormat#nan}.
     */
    public static Result<FloatValue> toFloat(Value value, FloatFormat format, Rounding mode) {
        Result<FloatValue> quick = QuickArithmetic.convert(value, format, mode);
        if (quick != null) {
            return quick;
        }
        if (!(value instanceof FloatValue source)) {
            return toFloat(value.exact(), format, mode);
        }
        if (source.isZero()) {
            return Result.of(format.zero(source.isNegative()));
        }
        if (source.isInfinite()) {
            FloatValue infinity = format.infinity(source.isNegative());
            return infinity.isInfinite() ? Result.of(infinity) : Result.of(infinity, Flag.INVALID);
        }
        return NaNs.propagate(format, source)
                .orElseGet(() -> Rounder.round(source.exact(), source.isNegative(), format, mode));
    }

    /** Rounds to an integer; a C cast rounds toward zero. Out of range is invalid and gives the nearer limit. */
    public static Result<IntValue> toInteger(Rational exact, IntFormat format, Rounding mode) {
        boolean negative = exact.signum() < 0;
        if (exact.signum() != 0 && exact.floorLog2() > format.width()) {
            return saturated(negative, format);
        }
        Cut cut = exact.cutAt(0);
        BigInteger magnitude = cut.rounded(negative, mode);
        BigInteger whole = negative ? magnitude.negate() : magnitude;
        if (!format.holds(whole)) {
            return saturated(negative, format);
        }
        IntValue value = new IntValue(format, whole);
        return cut.discarded().isZero()
                ? Result.of(value)
                : new Result<>(
                        value,
                        Set.of(Flag.INEXACT),
                        cut.discarded(),
                        Rounder.direction(!magnitude.equals(cut.kept()), negative));
    }

    /**
     * A floating value converts as its exact value does; an infinity is out of range, and a NaN is invalid and gives 0.
     * An integer is reduced modulo 2^width, and flagged as overflow if that changes it.
     */
    public static Result<IntValue> toInteger(Value value, IntFormat format, Rounding mode) {
        return switch (value) {
            case IntValue source -> toInteger(source.value(), format);
            case FloatValue source when source.isNaN() -> Result.of(format.wrap(BigInteger.ZERO), Flag.INVALID);
            case FloatValue source when source.isInfinite() -> saturated(source.isNegative(), format);
            case FloatValue source -> toInteger(source.exact(), format, mode);
        };
    }

    /** Reduces an integer modulo 2^width, and flags overflow if that changes it. */
    public static Result<IntValue> toInteger(BigInteger value, IntFormat format) {
        IntValue wrapped = format.wrap(value);
        return format.holds(value)
                ? Result.of(wrapped)
                : new Result<>(wrapped, Set.of(Flag.OVERFLOW), Discarded.NOTHING, -value.signum());
    }

    private static Result<IntValue> saturated(boolean negative, IntFormat format) {
        return Result.of(new IntValue(format, negative ? format.min() : format.max()), Flag.INVALID);
    }
}
