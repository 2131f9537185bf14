package driftwood.app.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A range of values, with round ticks.
 *
 * @param label the text for a tick
 */
public record Axis(double from, double to, DoubleFunction<String> label) {
    /** A range that holds these values and a margin, and is never empty. */
    public static Axis around(DoubleSummaryStatistics values, double leastSpan, DoubleFunction<String> label) {
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 0 : values.getMax();
        double margin = Math.max(0.1 * (high - low), (leastSpan - (high - low)) / 2);
        return new Axis(low - margin, high + margin, label);
    }

    /** Multiples of 1, 2 or 5 times a power of ten; no more than asked for, give or take one. */
    double[] ticks(double most) {
        double rough = (to - from) / Math.max(most, 1);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(each -> each >= rough)
                .findFirst()
                .orElse(10 * power);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .limit(100)
                .mapToDouble(index -> index * step)
                .toArray();
    }

    /** From 0 at the start of the range to 1 at its end. */
    double share(double value) {
        return (value - from) / (to - from);
    }
}
