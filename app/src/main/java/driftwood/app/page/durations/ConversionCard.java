package driftwood.app.page.durations;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.app.page.Navigator;
import driftwood.engine.chrono.NumberCounts;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.time.DurationReport;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The four conversions over two rulers, and how the cast comes to its result. */
final class ConversionCard extends Card {
    private static final int WAYS = 4;

    private record Tile(Label name, ValueLink value, Label direction, VBox box) {}

    private final List<Tile> tiles = new ArrayList<>();
    private final Rulers rulers = new Rulers();
    private final Label implicitly = Nodes.named(Nodes.paragraph(""), "implicit");
    private final VBox working = Nodes.named(new VBox(), "working");
    private final Hyperlink open = Nodes.named(Nodes.link("Open in Code", () -> {}), "open-in-code");
    private final Navigator navigator;

    ConversionCard(Navigator navigator) {
        super("section");
        this.navigator = navigator;
        GridPane row = Nodes.named(Nodes.columns(WAYS + 1), "ways");
        for (int i = 0; i <= WAYS; i++) {
            Label name = Nodes.label("", "mono");
            ValueLink value = Nodes.styled(new ValueLink(navigator::openInNumber), "shortest");
            Label direction = Nodes.paragraph("", "muted", "small");
            tiles.add(new Tile(name, value, direction, Nodes.styled(new VBox(name, value, direction), "mode")));
            row.addRow(0, tiles.getLast().box());
        }
        Nodes.setState(tiles.getFirst().box(), "chosen", true);
        getChildren()
                .addAll(
                        Nodes.styled(
                                Nodes.row(Nodes.label("Four ways to convert", "title"), Nodes.spacer(), open),
                                "detail"),
                        row,
                        rulers,
                        Nodes.styled(
                                new VBox(Nodes.fact("Implicit", implicitly), Nodes.fact("Cast", working)),
                                "stack",
                                "detail"));
    }

    void show(DurationReport report) {
        // A ratio in brackets would crowd out the count.
        String suffix = report.to().period().suffix().replaceFirst("\\[.*", "");
        set(
                tiles.getFirst(),
                "exact",
                "× " + report.from().type().period().in(report.to().period()));
        tiles.getFirst()
                .value()
                .show(Figures.near(report.exact(), 12) + suffix, report.exact().toString());
        for (int i = 0; i < WAYS; i++) {
            Tile tile = tiles.get(i + 1);
            Nodes.setShown(tile.value(), i < report.ways().size());
            if (i < report.ways().size()) {
                DurationReport.Way way = report.ways().get(i);
                set(tile, way.function(), way.direction());
                tile.value().show(Figures.distinct(way.count()) + suffix, way.count());
            } else {
                set(tile, "round", "does not compile for a floating count");
            }
        }
        rulers.show(report);
        implicitly.setText(report.implicitly());
        working.getChildren().setAll(Nodes.paragraph(report.plan()));
        for (NumberCounts.Line line : report.working()) {
            Label text = Nodes.paragraph(line.text());
            Nodes.setState(text, "warning", line.loss().isPresent());
            working.getChildren().add(text);
        }
        open.setOnAction(_ -> navigator.open("code", report.cpp()));
    }

    private static void set(Tile tile, String name, String direction) {
        tile.name().setText(name);
        tile.direction().setText(direction);
    }
}
