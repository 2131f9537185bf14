package driftwood.app.cli;

import driftwood.app.file.Document;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/** What the commands ask of the window. */
public interface Desktop {
    /** The window could not do it; the message is for the user. */
    final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        public Failure(String message) {
            super(message);
        }
    }

    /** A picture of a page; the size is in pixels. */
    record Picture(
            String page,
            Optional<String> input,
            Optional<Document> document,
            boolean presenter,
            boolean dark,
            int width,
            int height) {}

    /** The bytes of a PNG file, and the page's message if it refused the input. */
    record Drawn(ByteBuffer png, Optional<String> refusal) {}

    /** Opens the window, with a file in it, and returns when it is closed. */
    void open(Optional<Path> file) throws Failure;

    /**
     * Draws a page with no display.
     *
     * @throws IllegalArgumentException if there is no such page, or it takes no input
     */
    Drawn draw(Picture picture) throws Failure;
}
