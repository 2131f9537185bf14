package driftwood.app.plot;

import driftwood.engine.statistics.Series;
import java.util.function.DoubleUnaryOperator;

/** A line in pixels, reduced to each pixel column's minimum and maximum so that its cost follows the screen. */
final class Polyline {
    double[] xs = new double[0];
    double[] ys = new double[0];
    int count;

    /** The pixels by which the current straight run has strayed from its points. */
    private double bend;

    /** Replaces the points. Those left of the plot are passed over. */
    void trace(Series series, DoubleUnaryOperator toX, DoubleUnaryOperator toY, double left) {
        if (xs.length < series.size()) {
            xs = new double[2 * series.size()];
            ys = new double[2 * series.size()];
        }
        count = 0;
        for (int from = 0, to; from < series.size(); from = to) {
            double column = Math.floor(toX.applyAsDouble(series.x(from)));
            int lowest = from;
            int highest = from;
            for (to = from + 1; to < series.size() && Math.floor(toX.applyAsDouble(series.x(to))) == column; to++) {
                lowest = series.y(to) < series.y(lowest) ? to : lowest;
                highest = series.y(to) > series.y(highest) ? to : highest;
            }
            if (column >= left - 1) {
                add(column + 0.5, toY.applyAsDouble(series.y(Math.min(lowest, highest))));
                if (lowest != highest) {
                    add(column + 0.5, toY.applyAsDouble(series.y(Math.max(lowest, highest))));
                }
            }
        }
    }

    /** A point in line with the two before it only moves the last, as a long straight run is common and dear to stroke. */
    private void add(double x, double y) {
        if (count >= 2 && x > xs[count - 2]) {
            double share = (xs[count - 1] - xs[count - 2]) / (x - xs[count - 2]);
            bend += Math.abs(ys[count - 2] + share * (y - ys[count - 2]) - ys[count - 1]);
            if (bend < 0.5) {
                count--;
            } else {
                bend = 0;
            }
        } else {
            bend = 0;
        }
        xs[count] = x;
        ys[count++] = y;
    }
}
