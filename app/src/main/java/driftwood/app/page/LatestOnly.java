package driftwood.app.page;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out answers in the background, one at a time. Of the questions that come in meanwhile only the last is
 * answered, so typing never builds up a queue. For use on the JavaFX thread.
 */
public final class LatestOnly<T> {
    private final Background background;
    private final Consumer<T> show;
    private @Nullable Supplier<T> waiting;
    private boolean busy;

    public LatestOnly(Background background, Consumer<T> show) {
        this.background = background;
        this.show = show;
    }

    public void submit(Supplier<T> work) {
        if (busy) {
            waiting = work;
            return;
        }
        busy = true;
        background.worker().execute(() -> {
            try {
                T answer = work.get();
                background.ui().execute(() -> show.accept(answer));
            } finally {
                background.ui().execute(this::next);
            }
        });
    }

    public boolean isBusy() {
        return busy;
    }

    private void next() {
        Supplier<T> work = waiting;
        waiting = null;
        busy = false;
        if (work != null) {
            submit(work);
        }
    }
}
