package driftwood.app.shell;

import driftwood.app.control.Nodes;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A message across the top of the window, which stays until it is dismissed and blocks nothing. */
final class NoticeBar extends HBox {
    private final Label text = Nodes.growing(Nodes.paragraph(""));
    private final Button undo = Nodes.named(Nodes.button("Undo", () -> {}), "undo");

    NoticeBar() {
        setId("notice");
        getStyleClass().addAll("row", "toolbar", "notice-bar");
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(text, undo, Nodes.named(Nodes.button("Dismiss", this::dismiss), "dismiss"));
        dismiss();
    }

    void tell(String message) {
        text.setText(message);
        Nodes.setState(this, "danger", false);
        Nodes.setShown(undo, false);
        Nodes.setShown(this, true);
    }

    void complain(@Nullable String message) {
        tell(String.valueOf(message));
        Nodes.setState(this, "danger", true);
    }

    void offerUndo(String message, Runnable action) {
        tell(message);
        Nodes.setShown(undo, true);
        undo.setOnAction(_ -> {
            dismiss();
            action.run();
        });
    }

    void dismiss() {
        Nodes.setShown(this, false);
    }
}
