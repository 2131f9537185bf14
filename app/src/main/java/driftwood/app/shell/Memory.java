package driftwood.app.shell;

import driftwood.app.file.LastState;
import driftwood.app.file.SavedState;
import driftwood.app.page.Background;
import driftwood.app.page.Page;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings back the last state at start, and keeps it up to date. */
public final class Memory {
    private final Shell shell;
    private final LastState file;
    private final Background background;
    private volatile @Nullable SavedState written;
    private boolean warned;

    public Memory(Shell shell, LastState file, Background background) {
        this.shell = shell;
        this.file = file;
        this.background = background;
    }

    /** Shows the first page, and gives it. Whatever is wrong with the file, the window opens. */
    public Page restore() {
        shell.onUnusable = problem -> {
            file.abandon();
            shell.notice.complain(
                    "Part of the last state could not be restored, and its file is left as it is. " + problem);
        };
        try {
            Optional<SavedState> last = file.read();
            last.ifPresent(state -> {
                shell.pages.setLater(state.pages());
                shell.documents().recent.setAll(state.recent());
                shell.window.setAll(state.window());
            });
            return shell.show(last.map(SavedState::page).orElse(Shell.FIRST_PAGE));
        } catch (IOException unreadable) {
            shell.notice.complain(unreadable.getMessage());
        } catch (IllegalArgumentException unusable) {
            shell.onUnusable.accept(String.valueOf(unusable.getMessage()));
        }
        return shell.show(Shell.FIRST_PAGE);
    }

    /** Guards against a crash. A failure is left for {@link #mayClose} to report. */
    public void saveInBackground() {
        SavedState state = present();
        if (!state.equals(written)) {
            background.worker().execute(() -> write(state));
        }
    }

    /** Saves. If that fails while the editor holds the user's code, it says so and refuses, once. */
    public boolean mayClose() {
        Optional<String> problem = write(present());
        if (problem.isEmpty() || warned || !shell.pages.holdsWork("code")) {
            return true;
        }
        warned = true;
        shell.notice.complain(
                problem.get() + " Your code would be lost: save or copy it, or close again to discard it.");
        return false;
    }

    private synchronized Optional<String> write(SavedState state) {
        try {
            file.write(state);
            written = state;
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private SavedState present() {
        SavedState state = shell.state();
        return new SavedState(state.page(), state.pages(), shell.window.read(), List.copyOf(shell.documents().recent));
    }
}
