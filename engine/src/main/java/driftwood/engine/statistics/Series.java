package driftwood.engine.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Points in order of x. The arrays are shared, not copied, and nobody changes them. */
public final class Series {

    public static final Series EMPTY = new Series(new double[0], new double[0]);

    private final double[] xs;
    private final double[] ys;

    public Series(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** The powers of ten of the points that have them. */
    public Series logarithmic() {
        int[] positive =
                IntStream.range(0, size()).filter(i -> xs[i] > 0 && ys[i] > 0).toArray();
        return new Series(
                Arrays.stream(positive).mapToDouble(i -> Math.log10(xs[i])).toArray(),
                Arrays.stream(positive).mapToDouble(i -> Math.log10(ys[i])).toArray());
    }

    /** Moved so that both means are zero. */
    Series centred() {
        return new Series(centred(xs), centred(ys));
    }

    private static double[] centred(double[] values) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double[] moved = values.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] -= mean;
        }
        return moved;
    }

    public int size() {
        return xs.length;
    }

    public double x(int index) {
        return xs[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that && Arrays.equals(xs, that.xs) && Arrays.equals(ys, that.ys);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ys);
    }

    public double y(int index) {
        return ys[index];
    }
}
