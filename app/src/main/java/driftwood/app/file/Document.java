package driftwood.app.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** A file that the window can open. Its name tells which kind it is. */
public sealed interface Document {
    /** The state of all pages. */
    record State(SavedState state) implements Document {}

    /** A lesson or a program: the input of one page. */
    record Input(String page, String text) implements Document {}

    /**
     * Reads a file.
     *
     * @throws IOException with a message for the user
     */
    static Document read(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(SavedState.EXTENSION) || name.endsWith(".json")) {
            return new State(SavedState.read(file));
        }
        String text = TextFile.read(file);
        if (text.isBlank()) {
            throw new IOException(file + " is empty.");
        }
        return name.endsWith(".md") || name.endsWith(".markdown")
                ? new Input("lessons", text + "\n")
                : new Input("code", text);
    }
}
