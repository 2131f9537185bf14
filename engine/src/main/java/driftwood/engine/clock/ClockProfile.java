package driftwood.engine.clock;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * What reading a clock showed.
 *
 * @param stepNanos the least change between two reads; 0 if it never moved
 * @param readNanos what one read costs
 */
public record ClockProfile(long stepNanos, double readNanos) {
    private static final int READS_PER_BATCH = 500;
    private static final long PATIENCE_NANOS = Duration.ofMillis(12).toNanos();
    private static final int ROUNDS = 3;

    /** Reads the clock for 12 ms of the timer, which is longer than any kernel tick. */
    public static ClockProfile measure(Clock clock, Clock timer) {
        long step = Long.MAX_VALUE;
        long quickestBatch = Long.MAX_VALUE;
        long start = timer.nanos();
        long previous = clock.nanos();
        long now = start;
        while (now - start < PATIENCE_NANOS) {
            long batchStart = timer.nanos();
            for (int i = 0; i < READS_PER_BATCH; i++) {
                long reading = clock.nanos();
                step = reading > previous ? Math.min(step, reading - previous) : step;
                previous = reading;
            }
            now = timer.nanos();
            // The quickest batch is the one that neither the scheduler nor the JIT compiler disturbed.
            quickestBatch = Math.min(quickestBatch, now - batchStart);
        }
        return new ClockProfile(step == Long.MAX_VALUE ? 0 : step, (double) quickestBatch / READS_PER_BATCH);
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
        return new ClockProfile(step, Math.min(readNanos, other.readNanos));
    }
}
