package driftwood.engine.clock.counter;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.Optional;

/** The Patriot's clock: a count of tenths, times a 0.1 that was cut after 23 fraction bits (GAO/IMTEC-92-26). */
public record ChoppedTenths() implements Counter {
    private static final int FRACTION_BITS = 23;
    private static final Rational TENTH = Rational.of(1, 10);
    private static final Rational CHOPPED =
            Rational.of(TENTH.cutAt(-FRACTION_BITS).kept()).scaleB(-FRACTION_BITS);
    private static final Rational HUNDRED_HOURS = Rational.of(100 * 3600);

    @Override
    public Value read(Rational time) {
        return IntFormat.UINT32.wrap(tenths(time));
    }

    @Override
    public Rational says(Rational time) {
        return Rational.of(tenths(time)).multiply(CHOPPED);
    }

    /** Measured at the last tick, so that it shows the chopping and not the wait for the next. */
    @Override
    public Rational error(Rational time) {
        return Rational.of(tenths(time)).multiply(CHOPPED.subtract(TENTH));
    }

    @Override
    public Rational step(Rational time) {
        return CHOPPED;
    }

    @Override
    public Optional<Rational> nextBreak(Rational time) {
        return Optional.empty();
    }

    @Override
    public Rational landmark(Rational time) {
        return HUNDRED_HOURS;
    }

    private static BigInteger tenths(Rational time) {
        return time.divide(TENTH).round(Rounding.DOWN);
    }
}
