package driftwood.app.page;

import java.nio.ByteBuffer;
import java.util.function.Supplier;

/** What a page can ask of the window around it. */
public interface Navigator {
    /** Turns to a page and enters a text there. */
    void open(String page, String text);

    /** Asks where to save, suggesting a name, and then makes and writes the contents in the background. */
    void export(String name, Supplier<ByteBuffer> contents);

    default void openInNumber(String text) {
        open("number", text);
    }
}
