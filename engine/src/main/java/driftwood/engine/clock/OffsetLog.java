package driftwood.engine.clock;

/** The latest offsets of several clocks from a base clock, in bounded memory. Safe for any threads. */
final class OffsetLog {
    private static final double NANOS_A_SECOND = 1e9;

    private final long[] times;
    private final long[][] offsets;
    private long count;

    OffsetLog(int clocks, int capacity) {
        times = new long[capacity];
        offsets = new long[clocks][capacity];
    }

    /** Adds a sample: nanoseconds on the base clock, and each clock's lead on it, all counted from the first sample. */
    synchronized void add(long time, long[] leads) {
        int slot = slot(count++);
        times[slot] = time;
        for (int clock = 0; clock < leads.length; clock++) {
            offsets[clock][slot] = leads[clock];
        }
    }

    /** One clock's lead on another in seconds, against the time on that other, or on the base clock. */
    synchronized Series leads(int clock, int reference, boolean inReferenceTime) {
        int size = (int) Math.min(count, times.length);
        double[] xs = new double[size];
        double[] ys = new double[size];
        for (int i = 0; i < size; i++) {
            int slot = slot(count - size + i);
            xs[i] = (times[slot] + (inReferenceTime ? offsets[reference][slot] : 0)) / NANOS_A_SECOND;
            ys[i] = (offsets[clock][slot] - offsets[reference][slot]) / NANOS_A_SECOND;
        }
        return new Series(xs, ys);
    }

    private int slot(long index) {
        return (int) (index % times.length);
    }
}
