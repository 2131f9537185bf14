package driftwood.engine.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A machine's clocks and the two home-made ones, sampled in the background until it is closed. */
public final class ClockWatch implements AutoCloseable {
    private final List<Clock> clocks;
    private final Sampler sampler;
    private final List<Runnable> stops = new ArrayList<>();

    public ClockWatch(ClockSet machine, Repeater repeater) {
        Clock base = machine.reference();
        List<HomeMadeClock> homeMade =
                List.of(HomeMadeClock.countingSleeps(base), HomeMadeClock.summingWholeMilliseconds(base));
        clocks = Stream.concat(homeMade.stream().map(HomeMadeClock::clock), machine.clocks().stream())
                .toList();
        sampler = new Sampler(clocks, base);
        homeMade.forEach(each -> stops.add(repeater.repeat(each.clock().id(), each.pause(), each::tick)));
        stops.add(repeater.repeat("clock-sampler", Sampler.PERIOD, sampler::sample));
    }

    public List<Clock> clocks() {
        return clocks;
    }

    public Sampler sampler() {
        return sampler;
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }
}
