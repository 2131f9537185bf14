package driftwood.engine.chrono;

import driftwood.engine.chrono.Counts.Step;
import driftwood.engine.exact.Rational;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What the operations on durations do to their counts, step for step as the standard words them, so that they overflow
 * where a real library does. A ratio that overflows throws {@link IllegalArgumentException}.
 */
public final class Chrono<V, R> {
    /** Why a duration converts to another without a cast, or does not ([time.duration.cons]). */
    public enum Rule {
        FLOATING_TARGET(true, "the target counts in floating point, and so accepts any duration"),
        WHOLE_MULTIPLE(true, "each tick is a whole number of the target’s ticks"),
        FLOATING_SOURCE(false, "a floating count cannot become an integer count without a cast"),
        DROPS_TICKS(false, "a tick is not a whole number of the target’s ticks, so time could be lost");

        private final boolean compiles;
        private final String reason;

        Rule(boolean compiles, String reason) {
            this.compiles = compiles;
            this.reason = reason;
        }

        public boolean compiles() {
            return compiles;
        }

        /** A clause to follow "because". */
        public String reason() {
            return reason;
        }
    }

    private final Counts<V, R> counts;

    public Chrono(Counts<V, R> counts) {
        this.counts = counts;
    }

    public Rule implicitRule(DurationType<R> from, DurationType<R> to) {
        if (counts.isFloating(to.rep())) {
            return Rule.FLOATING_TARGET;
        }
        return counts.isFloating(from.rep())
                ? Rule.FLOATING_SOURCE
                : from.period().in(to.period()).isInteger() ? Rule.WHOLE_MULTIPLE : Rule.DROPS_TICKS;
    }

    public DurationType<R> common(DurationType<R> a, DurationType<R> b) {
        return new DurationType<>(counts.common(a.rep(), b.rep()), a.period().commonWith(b.period()));
    }

    /** {@code duration_cast} ([time.duration.cast]). */
    public Ticks<V, R> cast(Ticks<V, R> from, DurationType<R> to) {
        return cast(from, to, Step.DIVIDE_DROPPING_TICKS);
    }

    public Ticks<V, R> floor(Ticks<V, R> from, DurationType<R> to) {
        return nudged(from, to, Step.SUBTRACT);
    }

    public Ticks<V, R> ceil(Ticks<V, R> from, DurationType<R> to) {
        return nudged(from, to, Step.ADD);
    }

    /** To the nearest, and on a tie to the even one. The target must count in integers. */
    public Ticks<V, R> round(Ticks<V, R> from, DurationType<R> to) {
        return let(
                from,
                to,
                exact -> let(
                        floor(exact, to),
                        to,
                        below -> let(byOne(below, Step.ADD), to, above -> {
                            Supplier<V> belowIsEven = () -> counts.operate(
                                    Step.EQUAL,
                                    counts.operate(Step.REMAINDER, below.count(), counts.constant(2, to.rep())),
                                    counts.constant(0, to.rep()));
                            V nearer = let(
                                            combine(Step.SUBTRACT, exact, below),
                                            to,
                                            down -> let(
                                                    combine(Step.SUBTRACT, above, exact),
                                                    to,
                                                    up -> new Ticks<>(
                                                            counts.choose(
                                                                    relate(Step.EQUAL, down, up),
                                                                    () -> counts.choose(
                                                                            belowIsEven.get(),
                                                                            below::count,
                                                                            above::count),
                                                                    () -> counts.choose(
                                                                            relate(Step.LESS, down, up),
                                                                            below::count,
                                                                            above::count)),
                                                            to)))
                                    .count();
                            return new Ticks<>(nearer, to);
                        })));
    }

    /** A sum, difference or remainder, in the common type. */
    public Ticks<V, R> combine(Step step, Ticks<V, R> a, Ticks<V, R> b) {
        DurationType<R> common = common(a.type(), b.type());
        return new Ticks<>(counts.convert(relate(step, a, b), common.rep()), common);
    }

    /** A comparison or a quotient of the counts in the common type. */
    public V relate(Step step, Ticks<V, R> a, Ticks<V, R> b) {
        DurationType<R> common = common(a.type(), b.type());
        return counts.operate(
                step,
                cast(a, common, Step.DIVIDE).count(),
                cast(b, common, Step.DIVIDE).count());
    }

    /** A duration times, over or modulo a plain number. */
    public Ticks<V, R> scale(Step step, Ticks<V, R> duration, V number, R numberType) {
        R common = counts.common(duration.type().rep(), numberType);
        V count = counts.operate(step, counts.convert(duration.count(), common), number);
        return new Ticks<>(
                counts.convert(count, common),
                new DurationType<>(common, duration.type().period()));
    }

    private Ticks<V, R> cast(Ticks<V, R> from, DurationType<R> to, Step division) {
        Rational factor = from.type().period().in(to.period());
        V count = from.count();
        if (!factor.equals(Rational.ONE)) {
            R working = counts.common(counts.common(to.rep(), from.type().rep()), counts.intmax());
            count = counts.convert(count, working);
            if (!factor.numerator().equals(BigInteger.ONE)) {
                count = counts.operate(
                        Step.MULTIPLY, count, counts.constant(factor.numerator().longValue(), working));
            }
            if (!factor.isInteger()) {
                count = counts.operate(
                        division, count, counts.constant(factor.denominator().longValue(), working));
            }
        }
        return new Ticks<>(counts.convert(count, to.rep()), to);
    }

    /** The cast, moved by one tick if it went the wrong way. */
    private Ticks<V, R> nudged(Ticks<V, R> from, DurationType<R> to, Step direction) {
        return let(
                from,
                to,
                exact -> let(
                        cast(exact, to, Step.DIVIDE),
                        to,
                        cut -> new Ticks<>(
                                counts.choose(
                                        direction == Step.ADD
                                                ? relate(Step.LESS, cut, exact)
                                                : relate(Step.LESS, exact, cut),
                                        () -> byOne(cut, direction).count(),
                                        cut::count),
                                to)));
    }

    private Ticks<V, R> byOne(Ticks<V, R> ticks, Step direction) {
        return combine(
                direction, ticks, new Ticks<>(counts.constant(1, ticks.type().rep()), ticks.type()));
    }

    private Ticks<V, R> let(Ticks<V, R> value, DurationType<R> result, UnaryOperator<Ticks<V, R>> body) {
        return new Ticks<>(
                counts.let(
                        value.count(),
                        count -> body.apply(new Ticks<>(count, value.type())).count()),
                result);
    }
}
