package driftwood.app.page.code;

import javafx.scene.Node;

/** One way of looking at an outcome. Only the panel in view is told of one. */
interface ResultPanel {
    Node view();

    /** Its controls, which stand beside the tabs. */
    Node tools();

    void show(Outcome outcome);

    default void hide() {}

    default void setEssential(boolean essential) {}

    default boolean isSettled() {
        return true;
    }
}
