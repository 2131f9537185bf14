package driftwood.engine.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The overlapping Allan deviation (NIST SP 1065, equation 11): how much a clock's rate differs from one interval to the next. */
public final class Allan {
    private Allan() {}

    /** At 1, 2, 4, … sample intervals, which are taken to be equal. */
    public static Series of(Series offsets) {
        int count = offsets.size();
        double interval = count < 2 ? 0 : (offsets.x(count - 1) - offsets.x(0)) / (count - 1);
        double[] phase = IntStream.range(0, count).mapToDouble(offsets::y).toArray();
        int[] spans = IntStream.iterate(1, span -> span <= count / 4, span -> 2 * span)
                .toArray();
        return new Series(
                Arrays.stream(spans).mapToDouble(span -> span * interval).toArray(),
                Arrays.stream(spans)
                        .mapToDouble(span -> deviation(phase, interval, span))
                        .toArray());
    }

    /** From offsets in seconds that were taken at an interval, for an averaging time of so many intervals. */
    public static double deviation(double[] phase, double interval, int span) {
        double squares = 0;
        int terms = phase.length - 2 * span;
        for (int i = 0; i < terms; i++) {
            double second = phase[i + 2 * span] - 2 * phase[i + span] + phase[i];
            squares += second * second;
        }
        return Math.sqrt(squares / (2.0 * terms)) / (span * interval);
    }
}
