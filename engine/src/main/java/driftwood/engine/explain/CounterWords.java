package driftwood.engine.explain;

import driftwood.engine.clock.counter.Counter;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.Locale;

/** What is wrong with a counter, in words. */
public final class CounterWords {
    private CounterWords() {}

    public static String error(Counter counter, Rational time) {
        Rational error = counter.error(time);
        BigInteger wraps = counter.cycle()
                .map(cycle -> error.abs().divide(cycle).round(Rounding.NEAREST_EVEN))
                .orElse(BigInteger.ZERO);
        String amount = TimeWords.span(error.abs().doubleValue()) + (error.signum() > 0 ? " ahead" : " behind");
        if (wraps.signum() > 0) {
            return "It has wrapped "
                    + (wraps.equals(BigInteger.ONE) ? "once" : String.format(Locale.ROOT, "%,d times", wraps))
                    + ", so it is " + amount + ".";
        }
        return "It moves in steps of " + TimeWords.span(counter.step(time).doubleValue()) + ", and is "
                + (error.signum() == 0 ? "exact" : amount) + ".";
    }

    /** What happens next, some seconds from now. */
    public static String outlook(Counter counter, Rational wait) {
        return (counter.cycle().isPresent() ? "Wraps in " : "Its step doubles in ")
                + TimeWords.span(wait.doubleValue());
    }
}
