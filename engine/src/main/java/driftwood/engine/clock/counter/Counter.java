package driftwood.engine.clock.counter;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Conversions;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A variable that holds the time since some start, in ticks. An integer drops the fraction and wraps; a floating one
 * rounds to nearest. Times are in seconds and not negative.
 */
public record Counter(Format format, Rational secondsPerTick) {
    public static final Counter MILLISECONDS_32 = new Counter(IntFormat.UINT32, Rational.of(1, 1000));
    public static final Counter FLOAT_SECONDS = new Counter(FloatFormat.BINARY32, Rational.ONE);

    public Value read(Rational time) {
        Rational ticks = time.divide(secondsPerTick);
        return switch (format) {
            case IntFormat integer -> integer.wrap(ticks.round(Rounding.DOWN));
            case FloatFormat floating ->
                Conversions.toFloat(ticks, floating, Rounding.NEAREST_EVEN).value();
        };
    }

    /** The seconds by which the counter is ahead of the true time. */
    public Rational error(Rational time) {
        return read(time).exact().multiply(secondsPerTick).subtract(time);
    }

    /** The least change that the counter can show, in seconds. */
    public Rational step(Rational time) {
        return format instanceof FloatFormat floating
                ? secondsPerTick.scaleB(floating.ulpExponent(exponent(time)))
                : secondsPerTick;
    }

    /** The seconds between wraps; empty for a floating counter, which never wraps. */
    public Optional<Rational> cycle() {
        return format instanceof IntFormat ? Optional.of(secondsPerTick.scaleB(format.width())) : Optional.empty();
    }

    /** The first later time at which an integer counter wraps, or a floating one's step doubles. */
    public Rational nextBreak(Rational time) {
        return switch (format) {
            case FloatFormat floating -> secondsPerTick.scaleB(Math.max(exponent(time), floating.minExponent()) + 1);
            case IntFormat integer -> {
                BigInteger ticks = time.divide(secondsPerTick).round(Rounding.DOWN);
                BigInteger toGo =
                        integer.max().subtract(integer.wrap(ticks).value()).add(BigInteger.ONE);
                yield Rational.of(ticks.add(toGo)).multiply(secondsPerTick);
            }
        };
    }

    private int exponent(Rational time) {
        return time.signum() == 0
                ? Integer.MIN_VALUE
                : time.divide(secondsPerTick).floorLog2();
    }
}
