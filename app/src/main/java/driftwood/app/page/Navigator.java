package driftwood.app.page;

/** Lets one page lead to another. */
@FunctionalInterface
public interface Navigator {
    /** Turns to a page and enters a text there. */
    void open(String page, String text);

    default void openInNumber(String text) {
        open("number", text);
    }
}
