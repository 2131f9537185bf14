package driftwood.app.page.clocks;

import driftwood.engine.clock.Clock;
import driftwood.engine.clock.ClockProfile;
import driftwood.engine.clock.ClockSet;
import driftwood.engine.clock.ClockWatch;
import driftwood.engine.clock.Drift;
import driftwood.engine.clock.Repeater;
import driftwood.engine.clock.Sampler;
import driftwood.engine.clock.counter.Counter;
import driftwood.engine.clock.counter.TimeWarp;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.TimeWords;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The state of the Clocks page, once the machine's clocks are known. It needs no window. */
final class ClocksModel {
    private static final Set<String> PLOTTED_AT_FIRST = Set.of("counted-sleeps", "summed-frames", "system", "steady");
    private static final Set<String> COMPARED = Set.of("raw", "boot", "awake", "steady-coarse");

    final ClockSet machine;
    final Map<String, ClockProfile> profiles;
    final TimeWarp warp;
    final ObjectProperty<Clock> reference;
    /** The ids of the clocks whose lines are drawn. */
    final ObservableSet<String> plotted = FXCollections.observableSet(new HashSet<>(PLOTTED_AT_FIRST));

    private final Repeater repeater;
    private final Instant booted;
    private ClockWatch watch;
    private boolean watching = true;

    /** Starts watching, on the worked example: three seconds before a 32-bit count of milliseconds wraps. */
    ClocksModel(ClockSet machine, Map<String, ClockProfile> profiles, Repeater repeater) {
        this.machine = machine;
        this.profiles = profiles;
        this.repeater = repeater;
        booted = Instant.EPOCH.plusNanos(
                machine.wall().nanos() - machine.uptime().nanos());
        reference = new SimpleObjectProperty<>(machine.reference());
        watch = new ClockWatch(machine, repeater);
        warp = new TimeWarp(machine.uptime().source());
        warp.jumpBeforeWrap(Counter.MILLISECONDS_32);
    }

    /** Watching starts afresh, as the gap since it stopped holds no samples. */
    void setWatching(boolean wanted) {
        if (wanted && !watching) {
            watch = new ClockWatch(machine, repeater);
        } else if (!wanted) {
            watch.close();
        }
        watching = wanted;
    }

    Sampler sampler() {
        return watch.sampler();
    }

    /** The clocks that are worth comparing: the others repeat one of these, or do not count real time. */
    List<Clock> compared() {
        return watch.clocks().stream()
                .filter(clock -> PLOTTED_AT_FIRST.contains(clock.id()) || COMPARED.contains(clock.id()))
                .toList();
    }

    Optional<Drift> drift(Clock clock) {
        return sampler().drift(clock, reference.get());
    }

    /** The sentence on the plotted clock that drifts most. */
    String headline() {
        record Measured(Clock clock, Drift drift) {}
        return compared().stream()
                .filter(clock -> plotted.contains(clock.id()) && !clock.equals(reference.get()))
                .flatMap(clock -> drift(clock).map(drift -> new Measured(clock, drift)).stream())
                .max(Comparator.comparingDouble(each ->
                        each.drift().isSignificant() ? Math.abs(each.drift().ppm()) : 0))
                .map(worst ->
                        TimeWords.story(worst.clock().facts(), reference.get().facts(), worst.drift()))
                .orElse(plotted.isEmpty() ? "Tick a clock to see how it drifts." : "Comparing this machine’s clocks…");
    }

    /** The date on which this machine, left running, reaches an uptime. */
    Instant dateAt(Rational uptime) {
        return booted.plusSeconds(uptime.round(Rounding.NEAREST_EVEN).longValue());
    }
}
