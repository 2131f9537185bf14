package driftwood.engine.clock;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;

/** Ways to spend a second, which the wall clock cannot tell apart and the processor's clocks can. */
public enum Workload {
    SLEEP,
    SPIN,
    SYSTEM_CALLS;

    /** The clocks that show the difference, in order. */
    public static final List<String> SHOWN = List.of("thread-cpu", "process-user", "process-system");

    private static final int ROUNDS_BETWEEN_READS = 20_000;

    /** The nanoseconds that passed on the reference, and then on each of {@link #SHOWN} that the machine has. */
    public SequencedMap<Clock, Long> measure(ClockSet machine, Duration span, Sleeper sleeper)
            throws InterruptedException {
        Clock timer = machine.reference();
        SequencedMap<Clock, Long> spent = new LinkedHashMap<>();
        Stream.concat(Stream.of(timer), SHOWN.stream().flatMap(id -> machine.find(id).stream()))
                .forEach(clock -> spent.put(clock, clock.nanos()));
        long end = timer.nanos() + span.toNanos();
        // A processor clock, unlike the others, can only be read by entering the kernel.
        Clock inKernel = machine.find("thread-cpu").orElse(timer);
        if (this == SLEEP) {
            sleeper.sleep(span);
        }
        while (this != SLEEP && timer.nanos() < end) {
            for (int i = 0; i < ROUNDS_BETWEEN_READS; i++) {
                if (this == SPIN) {
                    Thread.onSpinWait();
                } else if (i % 100 == 0) {
                    inKernel.nanos();
                }
            }
        }
        spent.replaceAll((clock, before) -> clock.nanos() - before);
        return spent;
    }
}
