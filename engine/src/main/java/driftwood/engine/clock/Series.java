package driftwood.engine.clock;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Points in order of x. The arrays are shared, not copied, and nobody changes them. */
public final class Series {

    private final double[] xs;
    private final double[] ys;

    public Series(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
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
