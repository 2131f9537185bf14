package driftwood.engine.clock.counter;

import driftwood.engine.chrono.DurationText;
import driftwood.engine.chrono.DurationType;
import driftwood.engine.chrono.Period;
import driftwood.engine.chrono.Reps;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Conversions;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A count of ticks. An integer drops the fraction and wraps; a floating one rounds to nearest.
 *
 * @param bits how many of an integer format's bits it has
 * @param ppm how fast its crystal runs
 */
public record TickCounter(Format format, int bits, Period period, int ppm) implements Counter {
    private static final Pattern ANY_WIDTH = Pattern.compile("(?i)(u?)int(\\d{1,2})(?:_t)?:(.*)");
    private static final Pattern RATE = Pattern.compile("(?i)(.*?) *([+-]\\d{1,5}) *ppm");
    /** A floating counter is shown where it has this many bits left for the fraction of a tick. */
    private static final int LANDMARK_FRACTION_BITS = 1;

    /**
     * Reads {@code REP:PERIOD}, where an integer may have any width, as in {@code uint10:wk}. A rate such as
     * {@code +20ppm} may follow.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static TickCounter of(String text) {
        Matcher rate = RATE.matcher(text.strip());
        String type = rate.matches() ? rate.group(1) : text.strip();
        int ppm = rate.matches() ? Integer.parseInt(rate.group(2)) : 0;
        Matcher integer = ANY_WIDTH.matcher(type);
        if (!integer.matches()) {
            DurationType<Format> named = Reps.type(type);
            return new TickCounter(named.rep(), named.rep().width(), named.period(), ppm);
        }
        int bits = Integer.parseInt(integer.group(2));
        if (bits < 2 || bits > Long.SIZE) {
            throw new IllegalArgumentException("An integer counter has 2 to 64 bits, not " + bits + ".");
        }
        return new TickCounter(
                IntFormat.of(
                        Math.max(Byte.SIZE, Integer.highestOneBit(bits - 1) * 2),
                        integer.group(1).isEmpty()),
                bits,
                DurationText.period(integer.group(3)),
                ppm);
    }

    @Override
    public Value read(Rational time) {
        return format instanceof FloatFormat floating
                ? Conversions.toFloat(time.divide(tick()), floating, Rounding.NEAREST_EVEN)
                        .value()
                : ((IntFormat) format).wrap(wrapped(ticks(time)));
    }

    @Override
    public Rational says(Rational time) {
        return read(time).exact().multiply(period.seconds());
    }

    @Override
    public Rational step(Rational time) {
        return format instanceof FloatFormat floating
                ? period.seconds().scaleB(floating.ulpExponent(exponent(time)))
                : period.seconds();
    }

    @Override
    public Optional<Rational> cycle() {
        return format instanceof IntFormat ? Optional.of(tick().scaleB(bits)) : Optional.empty();
    }

    @Override
    public Optional<Rational> nextBreak(Rational time) {
        if (format instanceof FloatFormat floating) {
            return Optional.of(tick().scaleB(Math.max(exponent(time), floating.minExponent()) + 1));
        }
        BigInteger ticks = ticks(time);
        return Optional.of(Rational.of(ticks.add(max().subtract(wrapped(ticks))).add(BigInteger.ONE))
                .multiply(tick()));
    }

    @Override
    public Rational landmark(Rational time) {
        return format instanceof FloatFormat floating
                ? tick().scaleB(floating.fractionBits() - LANDMARK_FRACTION_BITS)
                : nextBreak(time).orElseThrow();
    }

    @Override
    public boolean drifts() {
        return ppm != 0;
    }

    /** From zero until it wraps or, if it is floating, until it can no longer count every tick. */
    public Rational lasts() {
        return format instanceof FloatFormat floating
                ? tick().scaleB(floating.fractionBits() + 1)
                : nextBreak(Rational.ZERO).orElseThrow();
    }

    /** The true seconds of one tick. */
    Rational tick() {
        return ppm == 0 ? period.seconds() : period.seconds().divide(Rational.of(1_000_000L + ppm, 1_000_000));
    }

    BigInteger ticks(Rational time) {
        return time.divide(tick()).round(Rounding.DOWN);
    }

    BigInteger wrapped(BigInteger ticks) {
        return ticks.subtract(min()).mod(BigInteger.ONE.shiftLeft(bits)).add(min());
    }

    BigInteger min() {
        return format instanceof IntFormat integer && integer.signed()
                ? BigInteger.ONE.shiftLeft(bits - 1).negate()
                : BigInteger.ZERO;
    }

    BigInteger max() {
        return min().add(BigInteger.ONE.shiftLeft(bits)).subtract(BigInteger.ONE);
    }

    private int exponent(Rational time) {
        return time.signum() == 0 ? Integer.MIN_VALUE : time.divide(tick()).floorLog2();
    }
}
