package driftwood.engine.explain.time;

import static java.util.stream.Collectors.joining;

import driftwood.engine.chrono.Dates;
import driftwood.engine.chrono.DurationText;
import driftwood.engine.chrono.TimeUnits;
import driftwood.engine.clock.counter.Counter;
import driftwood.engine.clock.counter.FrameSum;
import driftwood.engine.clock.counter.TickCounter;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** What is wrong with a counter, in words. */
public final class CounterWords {
    private static final List<TimeUnits> MILESTONES =
            List.of(TimeUnits.MINUTES, TimeUnits.HOURS, TimeUnits.DAYS, TimeUnits.WEEKS, TimeUnits.YEARS);

    private CounterWords() {}

    public static String error(Counter counter, Rational time) {
        Rational error = counter.error(time);
        BigInteger wraps = counter.cycle()
                .map(cycle -> error.abs().divide(cycle).round(Rounding.NEAREST_EVEN))
                .orElse(BigInteger.ZERO);
        String amount = error.signum() == 0
                ? "exact"
                : TimeWords.span(error.abs().doubleValue()) + (error.signum() > 0 ? " ahead" : " behind");
        if (wraps.signum() > 0) {
            return "It has wrapped "
                    + (wraps.equals(BigInteger.ONE) ? "once" : String.format(Locale.ROOT, "%,d times", wraps))
                    + ", so it is " + amount + ".";
        }
        return "It moves in steps of " + TimeWords.span(counter.step(time).doubleValue()) + ", and is " + amount + ".";
    }

    /** What happens next and when, for a counter whose epoch is at this moment. */
    public static String outlook(Counter counter, Rational time, Rational epoch) {
        String event = counter.cycle().isPresent()
                ? "Wraps in "
                : counter instanceof FrameSum ? "Stops for good in " : "Its step doubles in ";
        return counter.nextBreak(time)
                .map(when ->
                        event + TimeWords.span(when.subtract(time).doubleValue()) + ": " + Dates.plain(epoch.add(when)))
                .orElse(
                        counter instanceof FrameSum
                                ? "It has stopped: dt is too small to change it."
                                : "Every tick loses a little more.");
    }

    /** How far a type of count reaches from zero, and how finely. */
    public static String range(TickCounter counter) {
        String lasts = TimeWords.span(counter.lasts().doubleValue());
        if (counter.cycle().isPresent()) {
            return "It counts in steps of "
                    + TimeWords.span(counter.step(Rational.ZERO).doubleValue()) + ", and wraps after " + lasts + ".";
        }
        return "It never wraps, but its step grows: "
                + MILESTONES.stream()
                        .map(unit ->
                                TimeWords.span(counter.step(unit.period().seconds())
                                                .doubleValue()) + " at " + DurationText.longForm("1", unit.period()))
                        .collect(joining(", "))
                + ". After " + lasts + " it cannot count every tick.";
    }
}
