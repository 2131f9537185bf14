package driftwood.app.page.code;

import driftwood.app.control.Nodes;
import driftwood.app.plot.Axis;
import driftwood.app.plot.LinePlot;
import driftwood.app.theme.Ink;
import driftwood.engine.statistics.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A titled plot with a line for each column. Columns that have the same line share it, and its name. */
final class ColumnPlot extends VBox {
    private final LinePlot plot = new LinePlot(10);

    private final Label title = Nodes.label("", "muted", "small");

    ColumnPlot(String id, String title) {
        plot.setId(id);
        setTitle(title);
        setMinSize(0, 0);
        getChildren().addAll(this.title, Nodes.growing(plot));
    }

    void setTitle(String text) {
        title.setText(text);
        plot.setAccessibleText(text);
    }

    void show(List<String> titles, IntFunction<Optional<Series>> ofColumn) {
        List<LinePlot.Line> lines = new ArrayList<>();
        List<Series> all = IntStream.range(0, titles.size())
                .mapToObj(column -> ofColumn.apply(column).orElse(Series.EMPTY))
                .toList();
        for (int column = 0; column < titles.size(); column++) {
            Series series = all.get(column);
            int twins = Collections.frequency(all, series) - 1;
            if (all.indexOf(series) == column && series.size() > 0) {
                lines.add(new LinePlot.Line(
                        series,
                        Ink.SERIES.get((column + 2) % Ink.SERIES.size()),
                        twins == titles.size() - 1 && twins > 0
                                ? "all alike"
                                : titles.get(column) + (twins > 0 ? ", " + twins + " more" : "")));
            }
        }
        boolean allZero = all.stream()
                .allMatch(series -> IntStream.range(0, series.size()).allMatch(i -> series.y(i) == 0));
        plot.show(
                Axis.along(all, Axis::number), Axis.around(all, allZero ? 2 : Double.MIN_NORMAL, Axis::number), lines);
    }
}
