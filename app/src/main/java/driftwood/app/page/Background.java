package driftwood.app.page;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Where slow work runs, and where its results go.
 *
 * @param worker runs tasks away from the JavaFX thread
 * @param ui runs tasks on it
 */
public record Background(Executor worker, Executor ui) {
    public static final Background THREADS = new Background(
            Executors.newCachedThreadPool(
                    Thread.ofPlatform().daemon().name("worker-", 1).factory()),
            javafx.application.Platform::runLater);

    /** Runs tasks on the JavaFX thread, each after a delay. */
    public Executor uiAfter(Duration delay) {
        return CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, ui);
    }
}
