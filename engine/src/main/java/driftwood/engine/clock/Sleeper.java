package driftwood.engine.clock;

import java.time.Duration;

/** A way to wait, which tests replace by advancing their clocks. */
@FunctionalInterface
public interface Sleeper {
    void sleep(Duration duration) throws InterruptedException;
}
