package driftwood.engine.clock.counter;

import driftwood.engine.exact.Rational;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A timer on an integer counter, tested in both of the usual ways. It starts over and over, once just before each wrap.
 *
 * @param isOver the truth
 * @param byDeadline {@code now >= start + wait}
 * @param byElapsed {@code now - start >= wait}
 */
public record Deadline(
        BigInteger start, BigInteger length, BigInteger now, boolean isOver, boolean byDeadline, boolean byElapsed) {
    /** Empty for a counter that does not wrap. The wait is about this long, as far as the counter allows. */
    public static Optional<Deadline> of(Counter counter, Rational time, Rational roughWait) {
        if (!(counter instanceof TickCounter ticking) || counter.cycle().isEmpty()) {
            return Optional.empty();
        }
        BigInteger turn = BigInteger.ONE.shiftLeft(ticking.bits());
        BigInteger wait = ticking.ticks(roughWait).min(turn.shiftRight(2)).max(BigInteger.TWO);
        BigInteger ticks = ticking.ticks(time);
        // Counted from the nearest wrap, so that one timer always starts three quarters of a wait before it.
        BigInteger sinceWrap =
                ticks.subtract(ticking.min()).add(turn.shiftRight(1)).mod(turn).subtract(turn.shiftRight(1));
        BigInteger elapsed = sinceWrap.add(wait.subtract(wait.shiftRight(2))).mod(wait.add(wait.shiftRight(1)));
        BigInteger now = ticking.wrapped(ticks);
        BigInteger start = ticking.wrapped(ticks.subtract(elapsed));
        return Optional.of(new Deadline(
                start,
                wait,
                now,
                elapsed.compareTo(wait) >= 0,
                now.compareTo(ticking.wrapped(start.add(wait))) >= 0,
                ticking.wrapped(now.subtract(start)).compareTo(wait) >= 0));
    }
}
