package driftwood.app.control;

import driftwood.engine.explain.number.RoundingTable;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The last bits of a value before and after rounding, with guard, round and sticky between them. */
public final class RoundingTail extends GridPane {
    private final Label kept = Nodes.label("", "mono", "fraction-ink");
    private final Label discarded = Nodes.label("", "mono");
    private final Label rounded = Nodes.label("", "mono", "fraction-ink");

    public RoundingTail() {
        getStyleClass().add("rounding-tail");
        setMinWidth(USE_PREF_SIZE);
        addRow(0, caption("kept"), Nodes.label("G R S", "mono", "muted"), caption(""), caption("rounded"));
        addRow(1, kept, discarded, Nodes.label("→", "muted"), rounded);
    }

    public void show(Optional<RoundingTable.Tail> tail) {
        Nodes.setShown(this, tail.isPresent());
        tail.ifPresent(bits -> {
            kept.setText(bits.kept());
            discarded.setText(String.join(" ", bits.discarded().toString().split("")));
            rounded.setText(bits.rounded());
        });
    }

    private static Label caption(String text) {
        return Nodes.label(text, "muted", "small");
    }
}
