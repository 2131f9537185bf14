package driftwood.app.page;

import java.util.Optional;
import javafx.scene.Node;

/** One page of the window. */
public interface Page {
    Node view();

    /**
     * Sets the page's main input, as if it were typed.
     *
     * @throws IllegalArgumentException if the page has none
     */
    void enter(String text);

    /** Whether the page has something to show for its input, with no work outstanding. */
    boolean isSettled();

    /** The message with which the page refused its input, if it did. */
    default Optional<String> refusal() {
        return Optional.empty();
    }

    /** Called as the page comes into view and goes out of it. A page that is not seen does no work. */
    void setSeen(boolean seen);
}
