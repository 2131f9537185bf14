package driftwood.engine.clock;

import java.util.List;
import java.util.Optional;

/**
 * The clocks of one machine.
 *
 * @param notice why there are only Java's own, if so
 */
public record ClockSet(List<Clock> clocks, List<Missing> missing, Optional<String> notice) {
    /** A clock that this system should have, but that cannot be read. */
    public record Missing(ClockFacts facts, String reason) {}

    public ClockSet {
        clocks = List.copyOf(clocks);
    }

    public Optional<Clock> find(String id) {
        return clocks.stream().filter(clock -> clock.id().equals(id)).findFirst();
    }

    /** The clock that others are best measured against: one that no time service adjusts. */
    public Clock reference() {
        return find("raw").or(() -> find("steady")).orElseThrow();
    }

    /** The clock nearest to the time since the machine started. */
    public Clock uptime() {
        return find("boot").filter(boot -> boot.resolutionNanos() < 1_000_000).orElseGet(this::reference);
    }

    public Clock wall() {
        return find("system").orElseThrow();
    }
}
