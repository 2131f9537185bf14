package driftwood.engine.clock.counter;

import driftwood.engine.exact.Rational;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;

/** The uptime of a machine, which can be sped up and moved on. For one thread. */
public final class TimeWarp {
    public static final long MAX_SPEED = 1_000_000_000;
    /** How long the viewer waits for the wrap after a jump. */
    private static final int LEAD_SECONDS = 3;

    private static final Rational NANOSECOND = Rational.of(1, 1_000_000_000);

    private final LongSupplier uptimeNanos;
    private long anchorNanos;
    private Rational anchor = Rational.ZERO;
    private long speed = 1;
    private boolean simulated;
    private boolean paused;

    public TimeWarp(LongSupplier uptimeNanos) {
        this.uptimeNanos = uptimeNanos;
        goLive();
    }

    /** Seconds of uptime. */
    public Rational now() {
        return at(uptimeNanos.getAsLong());
    }

    public long speed() {
        return speed;
    }

    /** Whether the time shown is no longer the machine's own. */
    public boolean isSimulated() {
        return simulated;
    }

    /** Goes on from the present at a new speed, from 1 to {@link #MAX_SPEED}. */
    public void setSpeed(long speed) {
        moveTo(this::at);
        this.speed = Math.clamp(speed, 1, MAX_SPEED);
        simulated |= this.speed > 1;
    }

    /** Stops the time, or lets it go on from where it stopped. Either way it is then no longer the machine's own. */
    public void setPaused(boolean paused) {
        moveTo(this::at);
        simulated |= paused;
        this.paused = paused;
    }

    /** Moves to a few seconds' viewing before an uptime. */
    public void jumpBefore(Rational uptime) {
        Rational lead = Collections.min(List.of(Rational.of(LEAD_SECONDS * speed), uptime.scaleB(-1)));
        moveTo(_ -> uptime.subtract(lead));
        simulated = true;
    }

    /** Returns to the machine's own uptime and speed. */
    public void goLive() {
        // Java's nanoTime, the clock of last resort, may start below zero.
        moveTo(nanos -> Rational.of(Math.max(nanos, 0)).multiply(NANOSECOND));
        speed = 1;
        simulated = false;
    }

    private void moveTo(LongFunction<Rational> time) {
        long nanos = uptimeNanos.getAsLong();
        anchor = time.apply(nanos);
        anchorNanos = nanos;
    }

    private Rational at(long nanos) {
        return anchor.add(Rational.of(nanos - anchorNanos)
                .multiply(Rational.of(paused ? 0 : speed))
                .multiply(NANOSECOND));
    }
}
