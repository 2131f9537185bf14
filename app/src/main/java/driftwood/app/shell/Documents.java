package driftwood.app.shell;

import driftwood.app.file.AtomicFile;
import driftwood.app.file.Document;
import driftwood.app.file.SavedState;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.app.page.Page;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Opening, saving and exporting. Files are read and written in the background. */
public final class Documents {
    private static final int MOST_RECENT = 8;
    private static final String CODE = "code";

    final ObservableList<String> recent = FXCollections.observableArrayList();

    private final Shell shell;
    private final Background background;
    private Optional<Path> savedAs = Optional.empty();

    private interface FileWork {
        /** Returns what is left to do on the JavaFX thread. */
        Runnable run() throws IOException;
    }

    Documents(Shell shell, Background background) {
        this.shell = shell;
        this.background = background;
    }

    public void open(Path file) {
        inBackground(() -> {
            Document document = Document.read(file);
            return () -> {
                try {
                    show(document);
                    remember(file, document instanceof Document.State);
                } catch (IllegalArgumentException refused) {
                    shell.notice.complain(file + " was not opened. " + refused.getMessage());
                }
            };
        });
    }

    /**
     * Shows what was read. If that replaces the user's code, it says so and offers to undo it.
     *
     * @throws IllegalArgumentException if a page refuses it, which then changes nothing
     */
    public void show(Document document) {
        boolean reachesCode =
                !(document instanceof Document.Input input) || input.page().equals(CODE);
        Runnable change = switch (document) {
            case Document.State(SavedState state) -> () -> shell.setState(state);
            case Document.Input(String page, String text) ->
                () -> {
                    shell.pages.get(page).dials().set(Dials.INPUT, text);
                    shell.show(page);
                };
        };
        if (reachesCode && shell.pages.holdsWork(CODE)) {
            undoably(change);
        } else {
            change.run();
        }
    }

    /** Undo touches the Code page alone, since the notice outlasts whatever is done on the others. */
    private void undoably(Runnable change) {
        Page code = shell.pages.get(CODE);
        Map<String, String> before = code.dials().read();
        Optional<Path> savedBefore = savedAs;
        change.run();
        if (!Objects.equals(before.get(Dials.INPUT), code.dials().read().get(Dials.INPUT))) {
            shell.notice.offerUndo("This replaced the code that was in the editor.", () -> {
                Runnable back = () -> code.dials().setAll(before);
                if (code.holdsWork()) {
                    undoably(back);
                } else {
                    back.run();
                }
                savedAs = savedBefore;
                shell.show(CODE);
            });
        }
    }

    public void save(Path file) {
        SavedState state = shell.state();
        inBackground(() -> {
            state.write(file);
            return () -> {
                remember(file, true);
                shell.notice.tell("Saved as " + file + ".");
            };
        });
    }

    void askAndOpen() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open a saved state, a lesson or a program");
        Optional.ofNullable(chooser.showOpenDialog(window())).map(File::toPath).ifPresent(this::open);
    }

    void saveAgain() {
        savedAs.ifPresentOrElse(this::save, this::askAndSave);
    }

    void askAndSave() {
        ask("untitled" + SavedState.EXTENSION).ifPresent(this::save);
    }

    void export(String name, Supplier<ByteBuffer> contents) {
        ask(name)
                .ifPresent(file -> inBackground(() -> {
                    AtomicFile.write(file, contents.get());
                    return () -> shell.notice.tell("Exported as " + file + ".");
                }));
    }

    private Optional<Path> ask(String name) {
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(window()))
                .flatMap(file -> withExtension(file.toPath(), name.substring(name.lastIndexOf('.'))));
    }

    /** The dialog asks before it replaces a file, but only under the name that was typed. */
    Optional<Path> withExtension(Path typed, String extension) {
        if (typed.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(typed);
        }
        Path whole = Path.of(typed + extension);
        if (Files.exists(whole)) {
            shell.notice.complain(
                    whole + " exists, so nothing was written. To replace it, choose it by its full name.");
            return Optional.empty();
        }
        return Optional.of(whole);
    }

    private Window window() {
        return shell.view().getScene().getWindow();
    }

    private void remember(Path file, boolean holdsState) {
        savedAs = holdsState ? Optional.of(file) : savedAs;
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    private void inBackground(FileWork work) {
        background.worker().execute(() -> {
            try {
                background.ui().execute(work.run());
            } catch (IOException failure) {
                background.ui().execute(() -> shell.notice.complain(failure.getMessage()));
            }
        });
    }
}
