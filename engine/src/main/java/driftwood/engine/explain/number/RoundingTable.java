package driftwood.engine.explain.number;

import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.RoundingReason;
import driftwood.engine.number.Conversions;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One number rounded in all five modes.
 *
 * @param applied the mode that gave the row its value
 * @param reason why that mode went the way it did
 * @param tail the last bits before and after that rounding; empty if there was none
 */
public record RoundingTable(List<Entry> entries, Rounding applied, String reason, Optional<Tail> tail) {
    private static final int TAIL_BITS = 10;

    /** The result of one mode, with a word or two on its direction. */
    public record Entry(Rounding mode, Value value, String text, String direction) {}

    /** The last few bits of the magnitude. Each text starts with an ellipsis if there are more. */
    public record Tail(String kept, Discarded discarded, String rounded) {
        static Optional<Tail> of(Result<?> result) {
            if (result.discarded().isZero() || result.has(Flag.OVERFLOW) || result.has(Flag.INVALID)) {
                return Optional.empty();
            }
            BigInteger rounded = result.value() instanceof FloatValue floating
                    ? floating.significand()
                    : result.value().exact().numerator().abs();
            BigInteger kept = RoundingReason.grew(result) ? rounded.subtract(BigInteger.ONE) : rounded;
            if (RoundingReason.grew(result) && carriedOut(result.value())) {
                rounded = rounded.shiftLeft(1);
                kept = rounded.subtract(BigInteger.ONE);
            }
            return Optional.of(new Tail(lastBits(kept), result.discarded(), lastBits(rounded)));
        }

        /** Rounding up to a power of two moved the point, so the last kept bit was worth half of today's. */
        private static boolean carriedOut(Value value) {
            return value instanceof FloatValue floating
                    && floating.fraction().signum() == 0
                    && floating.exponentField() > 1;
        }

        private static String lastBits(BigInteger magnitude) {
            String bits = magnitude.toString(2);
            return bits.length() <= TAIL_BITS ? bits : "…" + bits.substring(bits.length() - TAIL_BITS);
        }
    }

    static RoundingTable of(Subject subject, Format format, Rounding chosen) {
        if (format instanceof FloatFormat floating) {
            return of(mode -> subject.quantity().toFloat(floating, mode), chosen, "");
        }
        IntFormat integer = (IntFormat) format;
        Optional<Rational> position = subject.position();
        if (position.isEmpty()
                || Conversions.toInteger(position.get(), integer, Rounding.TOWARD_ZERO)
                        .has(Flag.INVALID)) {
            return new RoundingTable(
                    List.of(),
                    Rounding.TOWARD_ZERO,
                    "No rounding mode brings this within the range of " + integer + ".",
                    Optional.empty());
        }
        return of(
                mode -> Conversions.toInteger(position.get(), integer, mode),
                Rounding.TOWARD_ZERO,
                " A cast always goes toward zero; the other results need a function such as lround.");
    }

    private static RoundingTable of(Function<Rounding, Result<?>> round, Rounding chosen, String aside) {
        List<Entry> entries = Arrays.stream(Rounding.values())
                .map(mode -> {
                    Result<?> result = round.apply(mode);
                    return new Entry(mode, result.value(), Figures.distinct(result.value()), direction(result));
                })
                .toList();
        Result<?> result = round.apply(chosen);
        return new RoundingTable(
                entries,
                chosen,
                RoundingReason.of(result, chosen) + (result.has(Flag.INEXACT) ? aside : ""),
                Tail.of(result));
    }

    private static String direction(Result<?> result) {
        if (result.has(Flag.OVERFLOW) || result.has(Flag.INVALID)) {
            return result.has(Flag.OVERFLOW) ? "overflow" : "invalid";
        }
        return result.direction() == 0 ? "exact" : result.direction() > 0 ? "↑ too high" : "↓ too low";
    }
}
