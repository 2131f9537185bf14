package driftwood.app.control;

import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Puts text on the clipboard. */
public final class Copying {
    private Copying() {}

    /** A menu item that copies whatever the text is when it is chosen. */
    public static MenuItem item(String title, Supplier<String> text) {
        MenuItem item = new MenuItem(title);
        item.setOnAction(_ -> copy(text.get()));
        return item;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
