package driftwood.engine.clock;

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

    public double y(int index) {
        return ys[index];
    }
}
