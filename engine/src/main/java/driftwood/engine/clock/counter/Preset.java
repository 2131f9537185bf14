package driftwood.engine.clock.counter;

import driftwood.engine.chrono.Timestamp;
import driftwood.engine.exact.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A counter with a name.
 *
 * @param epoch in Unix seconds, for one that keeps the date; empty for one that counts from the machine's start
 */
public record Preset(String id, String title, Counter counter, Optional<Rational> epoch) {
    public static final List<Preset> ALL = List.of(
            uptime("millis", "millis(), uint32", TickCounter.of("uint32:ms")),
            uptime("micros", "micros(), uint32", TickCounter.of("uint32:us")),
            uptime("clock_t", "clock_t, int32", TickCounter.of("int32:us")),
            date("time_t", "time_t, int32", "int32:s", Timestamp.TIME_T_32),
            date("ntp", "NTP seconds, uint32", "uint32:s", Timestamp.NTP),
            date("gps-week", "GPS week, 10 bits", "uint10:wk", Timestamp.GPS),
            uptime("float-seconds", "float seconds", TickCounter.of("float:s")),
            uptime("frames", "float += dt, 60 a second", new FrameSum(60)),
            uptime("patriot", "Patriot’s chopped tenth", new ChoppedTenths()),
            uptime("crystal", "crystal, 20 ppm fast", TickCounter.of("uint64:us +20ppm")));

    /**
     * A preset by its id, or else any counter that {@link TickCounter#of} reads.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Preset named(String text) {
        return ALL.stream()
                .filter(preset -> preset.id.equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseGet(() -> uptime(text, text.strip(), TickCounter.of(text)));
    }

    /** Its own time, when a machine that started at a moment has been up so long. */
    public Rational timeAt(Rational uptime, Rational booted) {
        return Collections.max(List.of(
                Rational.ZERO,
                epoch.map(start -> uptime.add(booted).subtract(start)).orElse(uptime)));
    }

    private static Preset uptime(String id, String title, Counter counter) {
        return new Preset(id, title, counter, Optional.empty());
    }

    private static Preset date(String id, String title, String type, Timestamp stamp) {
        return new Preset(id, title, TickCounter.of(type), Optional.of(stamp.epoch()));
    }
}
