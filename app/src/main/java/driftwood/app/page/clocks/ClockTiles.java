package driftwood.app.page.clocks;

import static java.util.Objects.requireNonNull;

import driftwood.app.control.Nodes;
import driftwood.app.page.Navigator;
import java.util.List;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A tile for each of the machine's clocks. */
final class ClockTiles extends VBox {
    private static final int COLUMNS = 4;

    private final ClocksModel model;
    private final List<ClockTile> tiles;

    ClockTiles(ClocksModel model, Navigator navigator) {
        this.model = model;
        getStyleClass().add("stack");
        tiles = model.machine.clocks().stream()
                .map(clock -> new ClockTile(clock, requireNonNull(model.profiles.get(clock.id())), navigator))
                .toList();
        model.machine.notice().ifPresent(notice -> getChildren().add(Nodes.paragraph(notice, "notice")));
        GridPane grid = Nodes.columns(COLUMNS);
        for (int i = 0; i < tiles.size(); i++) {
            grid.add(tiles.get(i), i % COLUMNS, i / COLUMNS);
        }
        getChildren().add(grid);
    }

    void showFigures() {
        tiles.forEach(tile -> tile.show(model.sampler()));
    }
}
