package driftwood.engine.clock;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** Compares clocks with a base clock, again and again. One thread samples; any thread may ask for results. */
public final class Sampler {
    public static final Duration PERIOD = Duration.ofMillis(20);
    /** How far back the samples reach. */
    public static final Duration WINDOW = Duration.ofSeconds(30);

    private static final int BRACKETS = 3;

    private final List<Clock> clocks;
    private final Clock base;
    private final long start;
    private final OffsetLog log;
    private final AtomicLongArray readings;
    private long @Nullable [] firstOffsets;

    public Sampler(List<Clock> clocks, Clock base) {
        this.clocks = List.copyOf(clocks);
        this.base = base;
        start = base.nanos();
        log = new OffsetLog(clocks.size(), (int) WINDOW.dividedBy(PERIOD));
        readings = new AtomicLongArray(clocks.size());
    }

    public void sample() {
        long time = base.nanos() - start;
        long[] offsets = new long[clocks.size()];
        Arrays.setAll(offsets, this::offset);
        long[] first = firstOffsets == null ? offsets.clone() : firstOffsets;
        firstOffsets = first;
        Arrays.setAll(offsets, index -> offsets[index] - first[index]);
        log.add(time, offsets);
    }

    /** Spreads samples evenly over a span, no more of them than the log holds. */
    public void sampleFor(Duration span, Sleeper sleeper) throws InterruptedException {
        long pauses = Math.clamp(span.dividedBy(PERIOD), 10, WINDOW.dividedBy(PERIOD) - 1);
        sample();
        for (long i = 0; i < pauses; i++) {
            sleeper.sleep(span.dividedBy(pauses));
            sample();
        }
    }

    /** Reads base, clock, base. The tightest bracket was the least disturbed, and its midpoint is the moment. */
    private long offset(int index) {
        Clock clock = clocks.get(index);
        long tightest = Long.MAX_VALUE;
        long offset = 0;
        for (int i = 0; i < BRACKETS; i++) {
            long before = base.nanos();
            long reading = clock.nanos();
            long width = base.nanos() - before;
            if (width < tightest) {
                tightest = width;
                offset = reading - before - width / 2;
            }
            readings.set(index, reading);
        }
        return clock.equals(base) ? 0 : offset;
    }

    /** Seconds on the base clock since this sampler was made. */
    public double elapsedSeconds() {
        return (base.nanos() - start) / 1e9;
    }

    /** The latest reading, in nanoseconds. */
    public long reading(Clock clock) {
        return readings.get(clocks.indexOf(clock));
    }

    /** What a clock has gained on a reference since the first sample, against {@link #elapsedSeconds()}. */
    public Series offsets(Clock clock, Clock reference) {
        return log.leads(clocks.indexOf(clock), clocks.indexOf(reference), false);
    }

    public Optional<Drift> drift(Clock clock, Clock reference) {
        return Drift.fit(log.leads(clocks.indexOf(clock), clocks.indexOf(reference), true));
    }
}
