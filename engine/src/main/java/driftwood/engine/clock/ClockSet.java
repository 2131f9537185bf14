package driftwood.engine.clock;

import java.util.List;
import java.util.Optional;

/**
 * The clocks of one machine.
 *
 * @param notice why some are missing, if they are
 */
public record ClockSet(List<Clock> clocks, Optional<String> notice) {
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
        return find("boot").orElseGet(this::reference);
    }

    public Clock wall() {
        return find("system").orElseThrow();
    }
}
