package driftwood.app.page.number;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.app.control.NumberLine;
import driftwood.engine.explain.number.Lane;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;

/** The number line, its key and its zoom. */
final class NumberLineCard extends Card {
    private final NumberLine line;
    private final Label nowhere = Nodes.paragraph("Only a finite number has a place on the number line.", "muted");

    NumberLineCard(NumberModel model) {
        super("section");
        line = new NumberLine(model::enter);
        line.setId("number-line");
        Slider zoom = new Slider(0, 1, 0);
        zoom.setId("zoom");
        zoom.setAccessibleText("Zoom, from one ulp to the whole range");
        zoom.setBlockIncrement(0.04);
        zoom.valueProperty().bindBidirectional(model.zoom);
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Number line", "title"),
                                key("exact-key", "exact"),
                                key("stored-key", "stored"),
                                key("interval-key", "all that rounds to it"),
                                Nodes.spacer(),
                                Nodes.link("One step (ulp)", () -> model.zoom.set(0)),
                                zoom,
                                Nodes.link("Whole range", () -> model.zoom.set(1))),
                        line,
                        Nodes.paragraph(
                                "Each lane has its own scale. An ulp, a unit in the last place, is the step between neighbours.",
                                "muted",
                                "small"),
                        nowhere);
    }

    void show(List<Lane> lanes) {
        line.show(lanes);
        Nodes.setShown(line, !lanes.isEmpty());
        Nodes.setShown(nowhere, lanes.isEmpty());
    }

    private static Label key(String shape, String meaning) {
        Label key = Nodes.label(meaning, "muted", "small");
        key.setGraphic(Nodes.styled(new Region(), shape));
        return key;
    }
}
