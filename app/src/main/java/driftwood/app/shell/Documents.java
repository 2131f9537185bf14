package driftwood.app.shell;

import driftwood.app.file.AtomicFile;
import driftwood.app.file.Document;
import driftwood.app.file.SavedState;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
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
        SavedState before = shell.state();
        Optional<Path> savedBefore = savedAs;
        boolean reachesCode =
                !(document instanceof Document.Input input) || input.page().equals("code");
        boolean hadCode = reachesCode && shell.pages.holdsWork("code");
        switch (document) {
            case Document.State(SavedState state) -> shell.setState(state);
            case Document.Input(String page, String text) -> {
                shell.pages.get(page).dials().set(Dials.INPUT, text);
                shell.show(page);
            }
        }
        if (hadCode && !source(before).equals(source(shell.state()))) {
            shell.notice.offerUndo("This replaced the code that was in the editor.", () -> {
                show(new Document.State(before));
                savedAs = savedBefore;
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
        ask("untitled" + SavedState.EXTENSION)
                .map(file ->
                        file.toString().endsWith(SavedState.EXTENSION) ? file : Path.of(file + SavedState.EXTENSION))
                .ifPresent(this::save);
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
        return Optional.ofNullable(chooser.showSaveDialog(window())).map(File::toPath);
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

    private static String source(SavedState state) {
        return state.pages().getOrDefault("code", Map.of()).getOrDefault(Dials.INPUT, "");
    }
}
