package driftwood.app.page.durations;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.app.page.Navigator;
import driftwood.engine.chrono.Dates;
import driftwood.engine.chrono.Timestamp;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** One moment as each system writes it down, and the last that each can. */
final class MomentCard extends Card {
    MomentCard(DurationsModel model, Navigator navigator) {
        super("section");
        setId("moment-card");
        GridPane table = Nodes.styled(new GridPane(), "table", "tight");
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Time points", "title"),
                                Nodes.growing(Nodes.field(
                                        "moment", "A date and time in UTC, or Unix seconds", 10, model.moment)),
                                Nodes.label("UTC", "muted")),
                        Nodes.problem("moment-problem", model.instant.problem),
                        table);
        model.instant.problem.subscribe(problem -> Nodes.setStale(table, !problem.isEmpty()));
        model.instant.value.subscribe(answer -> answer.ifPresent(moment -> {
            table.getChildren().clear();
            table.addRow(
                    0,
                    new Label(),
                    Nodes.label("Written as", "muted", "small"),
                    Nodes.label("Its last moment", "muted", "small"));
            for (Timestamp stamp : Timestamp.values()) {
                Timestamp.Written written = stamp.write(moment);
                Label last = Nodes.paragraph(Dates.plain(written.last())
                        + written.readsAs()
                                .map(wrong -> ", so this reads as " + Dates.plain(wrong))
                                .orElse(""));
                Nodes.setState(last, "warning", written.readsAs().isPresent());
                ValueLink value = new ValueLink(navigator::openInNumber)
                        .show(written.text(), written.count().toString());
                value.setMinWidth(USE_PREF_SIZE);
                table.addRow(table.getChildren().size() / 3, Nodes.label(stamp.title(), "muted"), value, last);
            }
        }));
    }
}
