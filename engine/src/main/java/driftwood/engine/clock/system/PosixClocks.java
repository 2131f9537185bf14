package driftwood.engine.clock.system;

import driftwood.engine.clock.ClockFacts;
import driftwood.engine.clock.ClockFacts.Kind;
import java.util.List;

/** Each system's clocks, with the ids of its headers. Ids 5 and 6 mean different clocks on Linux and macOS. */
final class PosixClocks {
    /** A clock and its {@code clockid_t}. */
    record Entry(int clockId, ClockFacts facts) {}

    private static final String SYSTEM_CLOCK = "std::chrono::system_clock";
    private static final String STEADY_CLOCK = "std::chrono::steady_clock";
    private static final String FINE_CLOCK = "high_resolution_clock";
    private static final String STEPPED = "Can be set back or forward.";
    private static final String UNADJUSTED = "The oscillator, never adjusted.";

    private static final List<Entry> LINUX = List.of(
            entry(0, "system", "system", Kind.WALL, STEPPED, SYSTEM_CLOCK, "CLOCK_REALTIME", "Instant.now()"),
            entry(
                    1,
                    "steady",
                    "steady",
                    Kind.UPTIME,
                    "Tuned by NTP; stops in suspend.",
                    STEADY_CLOCK,
                    "CLOCK_MONOTONIC",
                    "System.nanoTime()"),
            entry(4, "raw", "raw", Kind.UPTIME, UNADJUSTED, "CLOCK_MONOTONIC_RAW"),
            entry(7, "boot", "boot", Kind.UPTIME, "Like steady, but counts suspend.", "CLOCK_BOOTTIME"),
            entry(
                    0,
                    "high-resolution",
                    "high-resolution",
                    Kind.WALL,
                    "In libstdc++, the system clock.",
                    FINE_CLOCK,
                    "CLOCK_REALTIME"),
            entry(
                    5,
                    "system-coarse",
                    "coarse system",
                    Kind.WALL,
                    "Cheap; moves once a kernel tick.",
                    "CLOCK_REALTIME_COARSE"),
            entry(
                    6,
                    "steady-coarse",
                    "coarse steady",
                    Kind.UPTIME,
                    "Cheap; moves once a kernel tick.",
                    "CLOCK_MONOTONIC_COARSE"),
            entry(11, "tai", "atomic (TAI)", Kind.WALL, "Equals system until NTP sets it.", "CLOCK_TAI"),
            process(2),
            thread(3));

    private static final List<Entry> MAC_OS = List.of(
            entry(0, "system", "system", Kind.WALL, STEPPED, SYSTEM_CLOCK, "CLOCK_REALTIME", "Instant.now()"),
            entry(6, "steady", "steady", Kind.UPTIME, "Counts sleep, in steps of 1 µs.", "CLOCK_MONOTONIC"),
            entry(4, "raw", "raw", Kind.UPTIME, UNADJUSTED, "CLOCK_MONOTONIC_RAW"),
            entry(8, "awake", "awake", Kind.UPTIME, "Like raw, but stops in sleep.", "CLOCK_UPTIME_RAW"),
            process(12),
            thread(16));

    private PosixClocks() {}

    /** Empty for a system whose ids are not known. */
    static List<Entry> of(String osName) {
        return osName.startsWith("Linux") ? LINUX : osName.startsWith("Mac") ? MAC_OS : List.of();
    }

    private static Entry process(int clockId) {
        return entry(
                clockId,
                "process-cpu",
                "process CPU",
                Kind.PROCESSOR,
                "Every thread of Driftwood.",
                "std::clock()",
                "CLOCK_PROCESS_CPUTIME_ID");
    }

    private static Entry thread(int clockId) {
        return entry(
                clockId,
                "thread-cpu",
                "thread CPU",
                Kind.PROCESSOR,
                "The thread that reads the clocks.",
                "CLOCK_THREAD_CPUTIME_ID");
    }

    private static Entry entry(int clockId, String id, String title, Kind kind, String remark, String... names) {
        return new Entry(clockId, new ClockFacts(id, title, kind, List.of(names), remark));
    }
}
