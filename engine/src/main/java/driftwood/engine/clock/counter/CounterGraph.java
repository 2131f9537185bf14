package driftwood.engine.clock.counter;

import driftwood.engine.clock.Series;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.stream.DoubleStream;

/** A counter's value over a stretch of time, as the corners of a sawtooth or a staircase. */
public final class CounterGraph {
    /** With more steps or wraps than this in view, a screen shows a line or a solid band. */
    private static final int MOST_CORNERS = 200;

    private final Counter counter;
    private final Rational end;
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    private CounterGraph(Counter counter, Rational end) {
        this.counter = counter;
        this.end = end;
    }

    /** The counter's value against seconds before the end. Nothing is drawn for the time before it started. */
    public static Series of(Counter counter, Rational end, Rational span) {
        Rational start = end.compareTo(span) > 0 ? end.subtract(span) : Rational.ZERO;
        CounterGraph graph = new CounterGraph(counter, end);
        graph.add(start, counter.read(start).exact());
        if (counter.format() instanceof IntFormat integer) {
            graph.addWraps(integer, start);
        } else {
            graph.addSteps(start);
        }
        graph.add(end, counter.read(end).exact());
        return new Series(graph.xs.build().toArray(), graph.ys.build().toArray());
    }

    private void addWraps(IntFormat format, Rational start) {
        Rational cycle = counter.cycle().orElseThrow();
        BigInteger passedOver = end.subtract(start)
                .divide(cycle.multiply(Rational.of(10L * MOST_CORNERS)))
                .round(Rounding.DOWN);
        Rational stride = cycle.multiply(Rational.of(passedOver.add(BigInteger.ONE)));
        for (Rational wrap = counter.nextBreak(start); wrap.compareTo(end) <= 0; wrap = wrap.add(stride)) {
            add(wrap, Rational.of(format.max()));
            add(wrap, Rational.of(format.min()));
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
            Rational change = value.exact().add(next.exact()).scaleB(-1).multiply(counter.secondsPerTick());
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
