package driftwood.app.page.number;

import static java.util.Objects.requireNonNull;

import driftwood.app.control.BitStrip;
import driftwood.app.control.Card;
import driftwood.app.control.Copying;
import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.engine.explain.Words;
import driftwood.engine.explain.number.Row;
import driftwood.engine.number.Format;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What floating and integer rows share: the heading, the bit strip, stepping and copying. */
abstract class RowCard<R extends Row> extends Card {
    private final Class<R> kind;
    private final NumberModel model;
    private final Label badge = Nodes.label("", "badge");
    private final Label hex = Nodes.label("", "mono", "muted", "hex");
    private final ValueLink shortest;
    private final BitStrip strip;
    private final Button previous;
    private final Button next;
    private final Button copy =
            Nodes.styled(Nodes.asIcon(Nodes.button("", this::offerCopies), Feather.COPY, "Copy…"), "copy");
    private final SequencedMap<String, Function<R, String>> copies = new LinkedHashMap<>();
    private @Nullable R shown;

    RowCard(Class<R> kind, Format format, NumberModel model) {
        super("number-row");
        this.kind = kind;
        this.model = model;
        setId("row-" + format.id().replace(':', '-'));
        shortest = Nodes.styled(new ValueLink(model.text::set), "shortest");
        Nodes.hinted(shortest, "The shortest text that reads back as this value. Click to start from it.");
        strip = new BitStrip(model::enter);
        previous = Nodes.styled(
                Nodes.asIcon(Nodes.button("", () -> step(-1)), Feather.MINUS, "Previous " + format.title()),
                "previous");
        next = Nodes.styled(
                Nodes.asIcon(Nodes.button("", () -> step(1)), Feather.PLUS, "Next " + format.title()), "next");
        offerCopy("Exact value", row -> NumberText.exact(row.value()));
        offerCopy("Shortest text", _ -> shortest.getText());
        offerCopy("Hex", row -> row.value().hex());
        offerCopy("Bits", row -> row.layout().text());
        HBox tools = Nodes.styled(new HBox(previous, next, copy), "tools", "detail");
        tools.setMinWidth(USE_PREF_SIZE);
        StackPane title = Nodes.styled(
                new StackPane(Nodes.styled(new Region(), "strut"), Nodes.label(format.title(), "title")), "type-name");
        HBox heading = Nodes.row(
                title,
                shortest,
                badge,
                Nodes.spacer(),
                Nodes.label(Words.of(format), "muted", "small", "detail"),
                tools);
        getChildren().addAll(heading, strip);
        // A wide format needs the heading's room for its digits.
        if (format.width() > Long.SIZE) {
            getChildren().add(Nodes.fact("Hex", hex));
        } else {
            heading.getChildren().add(heading.getChildren().indexOf(tools), hex);
        }
    }

    /** Fills in what lies under the strip. */
    abstract void showFacts(R row);

    /** The value on one side, -1 or 1, if there is one. */
    abstract Optional<? extends Value> neighbour(R row, int side);

    final void show(Row row) {
        R typed = kind.cast(row);
        shown = typed;
        hex.setText(row.value().hex());
        shortest.show(row.shortest(), row.value());
        strip.show(row.value(), row.layout());
        previous.setDisable(neighbour(typed, -1).isEmpty());
        next.setDisable(neighbour(typed, 1).isEmpty());
        showFacts(typed);
    }

    final void setBadge(String text, boolean warning) {
        badge.setText(text);
        Nodes.setState(badge, "warning", warning);
    }

    final void offerCopy(String title, Function<R, String> text) {
        copies.put(title, text);
    }

    private void offerCopies() {
        ContextMenu menu = new ContextMenu();
        copies.forEach((title, text) ->
                menu.getItems().add(Copying.item(title, () -> text.apply(requireNonNull(shown)))));
        menu.show(copy, Side.BOTTOM, 0, 0);
    }

    private void step(int side) {
        neighbour(requireNonNull(shown), side).ifPresent(model::enter);
    }
}
