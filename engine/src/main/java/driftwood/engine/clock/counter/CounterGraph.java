package driftwood.engine.clock.counter;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Value;
import driftwood.engine.statistics.Series;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A counter's value over a stretch of time, as the corners of a sawtooth or a staircase. */
public final class CounterGraph {
    /** With more steps or wraps than this in view, a screen shows a line or a solid band. */
    private static final int MOST_CORNERS = 200;

    private static final int ERROR_POINTS = 60;

    private final TickCounter counter;
    private final Rational end;
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    private CounterGraph(TickCounter counter, Rational end) {
        this.counter = counter;
        this.end = end;
    }

    /** The counter's value, or its error if it drifts, against seconds before the end. Nothing is drawn for the time before it started. */
    public static Series of(Counter counter, Rational end, Rational span) {
        Rational start = end.compareTo(span) > 0 ? end.subtract(span) : Rational.ZERO;
        if (counter.drifts() || !(counter instanceof TickCounter ticking)) {
            List<Rational> times = IntStream.rangeClosed(0, ERROR_POINTS)
                    .mapToObj(i -> start.add(end.subtract(start).multiply(Rational.of(i, ERROR_POINTS))))
                    .toList();
            return new Series(
                    times.stream()
                            .mapToDouble(time -> time.subtract(end).doubleValue())
                            .toArray(),
                    times.stream()
                            .mapToDouble(time -> counter.error(time).doubleValue())
                            .toArray());
        }
        CounterGraph graph = new CounterGraph(ticking, end);
        graph.add(start, counter.read(start).exact());
        if (counter.cycle().isPresent()) {
            graph.addWraps(start);
        } else {
            graph.addSteps(start);
        }
        graph.add(end, counter.read(end).exact());
        return new Series(graph.xs.build().toArray(), graph.ys.build().toArray());
    }

    /** Of more wraps than can be told apart, only some are drawn. */
    private void addWraps(Rational start) {
        Rational cycle = counter.cycle().orElseThrow();
        BigInteger passedOver = end.subtract(start)
                .divide(cycle.multiply(Rational.of(MOST_CORNERS)))
                .round(Rounding.DOWN);
        Rational stride = cycle.multiply(Rational.of(passedOver.add(BigInteger.ONE)));
        for (Rational wrap = counter.nextBreak(start).orElseThrow();
                wrap.compareTo(end) <= 0;
                wrap = wrap.add(stride)) {
            add(wrap, Rational.of(counter.max()));
            add(wrap, Rational.of(counter.min()));
        }
    }

    /** A value rounded to nearest changes halfway to the next one. */
    private void addSteps(Rational start) {
        if (end.subtract(start).compareTo(counter.step(start).multiply(Rational.of(MOST_CORNERS))) > 0) {
            return;
        }
        FloatValue value = (FloatValue) counter.read(start);
        Value last = counter.read(end);
        while (!value.equals(last)) {
            FloatValue next = value.next().orElseThrow();
            Rational change = value.exact().add(next.exact()).scaleB(-1).multiply(counter.tick());
            add(change, value.exact());
            add(change, next.exact());
            value = next;
        }
    }

    private void add(Rational time, Rational value) {
        xs.add(time.subtract(end).doubleValue());
        ys.add(value.doubleValue());
    }
}
