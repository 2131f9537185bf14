package driftwood.engine.clock;

import java.time.Duration;

/** Runs tasks over and over, away from the caller's thread. Tests run them by hand instead. */
@FunctionalInterface
public interface Repeater {
    /** Each task gets a platform thread, since a virtual one has no processor clock of its own. */
    Repeater THREADS = (name, pause, task) -> {
        Thread thread = Thread.ofPlatform().daemon().name(name).start(() -> {
            try {
                while (true) {
                    Thread.sleep(pause);
                    task.run();
                }
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        });
        return thread::interrupt;
    };

    /** Pauses, runs the task, and so on until the returned action is run. */
    Runnable repeat(String name, Duration pause, Runnable task);
}
