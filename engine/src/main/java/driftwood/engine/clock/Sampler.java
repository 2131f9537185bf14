package driftwood.engine.clock;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;

/** Compares clocks with a base clock, again and again, in bounded memory. One thread samples; any may ask for results. */
public final class Sampler {
    public static final Duration PERIOD = Duration.ofMillis(20);
    /** How far back the samples reach. */
    public static final Duration MEMORY = Duration.ofMinutes(5);

    private static final int CAPACITY = (int) MEMORY.dividedBy(PERIOD);
    private static final int BRACKETS = 3;
    private static final long LEAST_JUMP_NANOS = 1_000_000;
    /** A time service slews a clock by a twelfth at the very most. */
    private static final int SLEW_DIVISOR = 10;

    private final List<Clock> clocks;
    private final Clock base;
    private final long start;
    private final long[] times = new long[CAPACITY];
    private final long[][] leads;
    private final Deque<Event> events = new ArrayDeque<>();
    private final AtomicLongArray readings;
    private final long[] firstOffsets;
    private long count;

    public Sampler(List<Clock> clocks, Clock base) {
        this.clocks = List.copyOf(clocks);
        this.base = base;
        start = base.nanos();
        leads = new long[clocks.size()][CAPACITY];
        readings = new AtomicLongArray(clocks.size());
        firstOffsets = new long[clocks.size()];
    }

    public void sample() {
        long time = base.nanos() - start;
        long[] offsets = new long[clocks.size()];
        Arrays.setAll(offsets, this::offset);
        record(time, offsets);
    }

    /** Spreads samples evenly over a span, no more of them than the log holds. */
    public void sampleFor(Duration span, Sleeper sleeper) throws InterruptedException {
        long pauses = Math.clamp(span.dividedBy(PERIOD), 10, CAPACITY - 1);
        sample();
        for (long i = 0; i < pauses; i++) {
            sleeper.sleep(span.dividedBy(pauses));
            sample();
        }
    }

    /** Seconds on the base clock since this sampler was made. */
    public double elapsedSeconds() {
        return (base.nanos() - start) / 1e9;
    }

    /** The latest reading, in nanoseconds. */
    public long reading(Clock clock) {
        return readings.get(clocks.indexOf(clock));
    }

    public Samples all() {
        return last(Duration.ofNanos(Long.MAX_VALUE), clocks);
    }

    /** The samples of some of the clocks, back to so long before the newest. */
    public synchronized Samples last(Duration span, List<Clock> wanted) {
        int size = 0;
        while (size < Math.min(count, CAPACITY)
                && times[slot(count - 1)] - times[slot(count - 1 - size)] <= span.toNanos()) {
            size++;
        }
        int kept = size;
        long[] when = newest(times, kept);
        return new Samples(
                wanted,
                when,
                wanted.stream()
                        .map(clock -> newest(leads[clocks.indexOf(clock)], kept))
                        .toArray(long[][]::new),
                events.stream()
                        .filter(event -> kept > 0 && event.at() > when[0] / 1e9)
                        .toList());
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

    private synchronized void record(long time, long[] offsets) {
        if (count == 0) {
            System.arraycopy(offsets, 0, firstOffsets, 0, offsets.length);
        }
        int slot = slot(count++);
        times[slot] = time;
        for (int clock = 0; clock < offsets.length; clock++) {
            leads[clock][slot] = offsets[clock] - firstOffsets[clock];
        }
        if (count > 1) {
            jump(slot, slot(count - 2)).ifPresent(events::addLast);
        }
        while (!events.isEmpty() && events.getFirst().at() < times[slot(Math.max(0, count - CAPACITY))] / 1e9) {
            events.removeFirst();
        }
    }

    /** A steady clock jumps only by a suspend, which moves the wall clock too. Coarse clocks lag too much to tell. */
    private Optional<Event> jump(int slot, int previous) {
        Event found = null;
        for (int index = 0; index < clocks.size(); index++) {
            Clock clock = clocks.get(index);
            long change = leads[index][slot] - leads[index][previous];
            boolean tells = (clock.facts().isSteady() || clock.facts().kind() == ClockFacts.Kind.WALL)
                    && clock.resolutionNanos() <= LEAST_JUMP_NANOS;
            long least = LEAST_JUMP_NANOS
                    + 50 * Math.min(clock.resolutionNanos(), LEAST_JUMP_NANOS)
                    + Math.min(times[slot] - times[previous], PERIOD.toNanos()) / SLEW_DIVISOR
                    + (times[slot] - times[previous]) / 1000;
            if (tells
                    && Math.abs(change) > least
                    && (found == null || clock.facts().isSteady())) {
                found = new Event(
                        clock.facts().isSteady() ? Event.Kind.SUSPEND : Event.Kind.STEP,
                        times[slot] / 1e9,
                        (clock.facts().isSteady() ? Math.abs(change) : change) / 1e9);
            }
        }
        return Optional.ofNullable(found);
    }

    private long[] newest(long[] ring, int size) {
        long[] copy = new long[size];
        int first = slot(count - size);
        int beforeEnd = Math.min(size, CAPACITY - first);
        System.arraycopy(ring, first, copy, 0, beforeEnd);
        System.arraycopy(ring, 0, copy, beforeEnd, size - beforeEnd);
        return copy;
    }

    private static int slot(long index) {
        return (int) (index % CAPACITY);
    }
}
