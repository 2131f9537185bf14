package driftwood.engine.clock;

import driftwood.engine.statistics.Series;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What reading a clock showed.
 *
 * @param stepNanos the least change between two reads; 0 if it never moved
 * @param readNanos what one read costs
 * @param steps how often the change between two reads was of each size, in bins of a fifth of a power of ten from 1 ns
 */
public record ClockProfile(long stepNanos, double readNanos, List<Integer> steps) {
    private static final int BINS_A_DECADE = 5;
    private static final int BINS = 8 * BINS_A_DECADE;
    private static final int READS_PER_BATCH = 500;
    private static final long PATIENCE_NANOS = Duration.ofMillis(12).toNanos();
    private static final int ROUNDS = 3;

    /** Reads the clock for 12 ms of the timer, which is longer than any kernel tick. */
    public static ClockProfile measure(Clock clock, Clock timer) {
        long step = Long.MAX_VALUE;
        long quickestBatch = Long.MAX_VALUE;
        long start = timer.nanos();
        long[] readings = new long[READS_PER_BATCH + 1];
        readings[READS_PER_BATCH] = clock.nanos();
        int[] bins = new int[BINS];
        for (long now = start; now - start < PATIENCE_NANOS; ) {
            readings[0] = readings[READS_PER_BATCH];
            long batchStart = timer.nanos();
            for (int i = 1; i <= READS_PER_BATCH; i++) {
                readings[i] = clock.nanos();
            }
            now = timer.nanos();
            // The quickest batch is the one that neither the scheduler nor the JIT compiler disturbed.
            quickestBatch = Math.min(quickestBatch, now - batchStart);
            for (int i = 1; i <= READS_PER_BATCH; i++) {
                long change = readings[i] - readings[i - 1];
                step = change > 0 ? Math.min(step, change) : step;
                // The first change of a batch has this bookkeeping in it.
                if (change > 0 && (i > 1 || change <= clock.resolutionNanos() * 2)) {
                    bins[Math.min((int) (Math.log10((double) change) * BINS_A_DECADE), BINS - 1)]++;
                }
            }
        }
        return new ClockProfile(
                step == Long.MAX_VALUE ? 0 : step,
                (double) quickestBatch / READS_PER_BATCH,
                Arrays.stream(bins).boxed().toList());
    }

    /** The outline of the bins' shares, against the power of ten of their seconds. */
    public Series histogram() {
        double total = Math.max(1, steps.stream().mapToInt(Integer::intValue).sum());
        return new Series(
                IntStream.range(0, 2 * BINS)
                        .mapToDouble(corner -> (double) Math.ceilDiv(corner, 2) / BINS_A_DECADE - 9)
                        .toArray(),
                IntStream.range(0, 2 * BINS)
                        .mapToDouble(corner -> steps.get(corner / 2) / total)
                        .toArray());
    }

    /** Every clock's profile by id: the best of a few rounds, as the first also warm up the code that reads them. */
    public static Map<String, ClockProfile> measureAll(ClockSet set) {
        Map<String, ClockProfile> best = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            set.clocks().forEach(clock -> best.merge(clock.id(), measure(clock, set.reference()), ClockProfile::best));
        }
        return Map.copyOf(best);
    }

    private ClockProfile best(ClockProfile other) {
        long step = LongStream.of(stepNanos, other.stepNanos)
                .filter(seen -> seen > 0)
                .min()
                .orElse(0);
        return new ClockProfile(step, Math.min(readNanos, other.readNanos), other.steps);
    }
}
