package driftwood.app.page.durations;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.app.page.Navigator;
import driftwood.engine.explain.time.MixedDurations;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Durations of different periods, in their common type. */
final class MixedCard extends Card {
    MixedCard(DurationsModel model, Navigator navigator) {
        super("section");
        setId("mixed-card");
        Label common = Nodes.paragraph("");
        Label warnings = Nodes.paragraph("");
        Nodes.setState(warnings, "warning", true);
        GridPane table = Nodes.styled(new GridPane(), "table");
        VBox results = Nodes.styled(new VBox(common, table, warnings), "stack");
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Mixed periods", "title"),
                                Nodes.growing(
                                        Nodes.field("mixed", "Durations, with semicolons between", 10, model.mixed))),
                        Nodes.problem("mixed-problem", model.mixture.problem),
                        results);
        model.mixture.problem.subscribe(problem -> Nodes.setStale(results, !problem.isEmpty()));
        model.mixture.value.subscribe(answer -> answer.ifPresent(mixed -> {
            common.setText(mixed.common());
            warnings.setText(String.join(" ", mixed.warnings()));
            Nodes.setShown(warnings, !mixed.warnings().isEmpty());
            table.getChildren().clear();
            addAll(table, 0, mixed.converted(), navigator);
            addAll(table, 2, mixed.results(), navigator);
        }));
    }

    private static void addAll(GridPane table, int column, List<MixedDurations.Entry> entries, Navigator navigator) {
        for (int row = 0; row < entries.size(); row++) {
            MixedDurations.Entry entry = entries.get(row);
            table.add(Nodes.paragraph(entry.expression(), "mono", "muted"), column, row);
            table.add(
                    entry.count()
                            .<Node>map(count -> new ValueLink(navigator::openInNumber).show(entry.text(), count))
                            .orElseGet(() -> Nodes.paragraph(entry.text(), "muted")),
                    column + 1,
                    row);
        }
    }
}
