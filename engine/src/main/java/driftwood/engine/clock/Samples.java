package driftwood.engine.clock;

import static java.util.stream.Collectors.joining;

import driftwood.engine.statistics.Allan;
import driftwood.engine.statistics.Drift;
import driftwood.engine.statistics.Series;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A stretch of a sampler's log. Immutable. */
public final class Samples {
    private static final double NANOS_A_SECOND = 1e9;

    private final List<Clock> clocks;
    private final long[] times;
    private final long[][] leads;
    private final List<Event> events;

    /** Nanoseconds on the base clock, and each clock's lead on it since the first sample. */
    Samples(List<Clock> clocks, long[] times, long[][] leads, List<Event> events) {
        this.clocks = clocks;
        this.times = times;
        this.leads = leads;
        this.events = events;
    }

    public List<Event> events() {
        return events;
    }

    /** Back to so long before the newest. */
    public Samples last(Duration span) {
        int from = (int) Arrays.stream(times)
                .filter(time -> times[times.length - 1] - time > span.toNanos())
                .count();
        return new Samples(
                clocks,
                Arrays.copyOfRange(times, from, times.length),
                Arrays.stream(leads)
                        .map(lead -> Arrays.copyOfRange(lead, from, times.length))
                        .toArray(long[][]::new),
                events.stream()
                        .filter(event -> event.at() > times[from] / NANOS_A_SECOND)
                        .toList());
    }

    /** What a clock has gained on a reference, in seconds, against the time since the sampler started. */
    public Series offsets(Clock clock, Clock reference) {
        return series(clock, reference, false, 0, times.length);
    }

    /** The rate over the stretches between events, so that no jump bends it. */
    public Optional<Drift> drift(Clock clock, Clock reference) {
        return Drift.fit(stretches(clock, reference));
    }

    /** The Allan deviation against the averaging time in seconds, from the longest stretch between events. */
    public Series allanDeviation(Clock clock, Clock reference) {
        return Allan.of(Collections.max(stretches(clock, reference), Comparator.comparingInt(Series::size)));
    }

    /** One row a sample: its time, and each clock's gain on the reference, in whole nanoseconds. */
    public String csv(Clock reference) {
        StringBuilder text = new StringBuilder(clocks.stream()
                .map(clock -> clock.id() + "_offset_ns")
                .collect(joining(",", "time_ns,", ",event\r\n")));
        long[] base = leads[clocks.indexOf(reference)];
        for (int i = 0; i < times.length; i++) {
            text.append(times[i]);
            for (long[] lead : leads) {
                text.append(',').append(lead[i] - base[i]);
            }
            text.append(',')
                    .append(eventAt(i)
                            .map(event -> event.kind().name().toLowerCase(Locale.ROOT))
                            .orElse(""))
                    .append("\r\n");
        }
        return text.toString();
    }

    private List<Series> stretches(Clock clock, Clock reference) {
        List<Series> stretches = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= times.length; to++) {
            if (to == times.length || (!events.isEmpty() && eventAt(to).isPresent())) {
                stretches.add(series(clock, reference, true, from, to));
                from = to;
            }
        }
        return stretches.isEmpty() ? List.of(series(clock, reference, true, 0, 0)) : stretches;
    }

    private Optional<Event> eventAt(int sample) {
        return events.stream()
                .filter(event -> event.at() == times[sample] / NANOS_A_SECOND)
                .findFirst();
    }

    private Series series(Clock clock, Clock reference, boolean inReferenceTime, int from, int to) {
        long[] own = leads[clocks.indexOf(clock)];
        long[] other = leads[clocks.indexOf(reference)];
        double[] xs = new double[to - from];
        double[] ys = new double[to - from];
        for (int i = from; i < to; i++) {
            xs[i - from] = (times[i] + (inReferenceTime ? other[i] : 0)) / NANOS_A_SECOND;
            ys[i - from] = (own[i] - other[i]) / NANOS_A_SECOND;
        }
        return new Series(xs, ys);
    }
}
