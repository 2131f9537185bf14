package driftwood.engine.clock.system;

import driftwood.engine.clock.Clock;
import driftwood.engine.clock.ClockFacts;
import driftwood.engine.clock.ClockFacts.Kind;
import driftwood.engine.clock.ClockSet;
import java.lang.foreign.ValueLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the clocks that this machine offers. */
public final class MachineClocks {
    private static final long MILLISECOND = Duration.ofMillis(1).toNanos();

    private MachineClocks() {}

    public static ClockSet open() {
        return open(System.getProperty("os.name"));
    }

    static ClockSet open(String osName) {
        List<Clock> clocks = new ArrayList<>();
        try {
            boolean wide = ValueLayout.ADDRESS.byteSize() == Long.BYTES;
            for (PosixClocks.Entry entry : wide ? PosixClocks.of(osName) : List.<PosixClocks.Entry>of()) {
                int clockId = entry.clockId();
                Posix.resolution(clockId)
                        .ifPresent(tick -> clocks.add(new Clock(entry.facts(), tick, () -> Posix.read(clockId))));
            }
        } catch (LinkageError refused) {
            return javaOnly("Native calls failed ("
                    + Objects.requireNonNullElse(refused.getCause(), refused).getMessage() + ")");
        }
        if (clocks.isEmpty()) {
            return javaOnly("Driftwood does not read the native clocks of " + osName);
        }
        clocks.add(nanoTime("java-nano", "Java nanoTime"));
        clocks.add(currentTimeMillis("java-millis", "Java millis"));
        return new ClockSet(clocks, Optional.empty());
    }

    private static ClockSet javaOnly(String reason) {
        return new ClockSet(
                List.of(currentTimeMillis("system", "system"), nanoTime("steady", "steady")),
                Optional.of(reason + ", so these are Java’s own clocks."));
    }

    private static Clock nanoTime(String id, String title) {
        return new Clock(
                new ClockFacts(id, title, Kind.STOPWATCH, List.of("System.nanoTime()"), "For intervals only."),
                1,
                System::nanoTime);
    }

    private static Clock currentTimeMillis(String id, String title) {
        ClockFacts facts = new ClockFacts(
                id, title, Kind.WALL, List.of("System.currentTimeMillis()"), "The system clock, cut to 1 ms.");
        return new Clock(facts, MILLISECOND, () -> System.currentTimeMillis() * MILLISECOND);
    }
}
