package driftwood.app.page;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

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
}
