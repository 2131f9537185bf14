package driftwood.app.page.clocks;

import driftwood.app.control.BitStrip;
import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.app.page.Navigator;
import driftwood.app.plot.Axis;
import driftwood.app.plot.LinePlot;
import driftwood.app.theme.Ink;
import driftwood.engine.clock.Series;
import driftwood.engine.clock.counter.Counter;
import driftwood.engine.clock.counter.CounterGraph;
import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.explain.BitLayout;
import driftwood.engine.explain.CounterWords;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.TimeWords;
import driftwood.engine.number.Value;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** One counter: its value, its bits, its graph, and what goes wrong with it next. */
final class CounterView extends VBox {
    private static final int SECONDS_IN_VIEW = 10;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Counter counter;
    private final ClocksModel model;
    private final ValueLink value;
    private final BitStrip bits = new BitStrip();
    private final LinePlot graph = new LinePlot(10);
    private final Label error = Nodes.label("", "counter-error");
    private final Label outlook = Nodes.label("", "muted", "small", "outlook");

    CounterView(String id, String title, Counter counter, ClocksModel model, Navigator navigator) {
        this.counter = counter;
        this.model = model;
        setId("counter-" + id);
        getStyleClass().add("counter");
        setMinWidth(0);
        value = new ValueLink(navigator::openInNumber);
        graph.setAccessibleText("The value of " + title + " over the last ten seconds");
        getChildren()
                .addAll(Nodes.row(Nodes.label(title, "strong"), Nodes.spacer(), value), bits, graph, error, outlook);
    }

    void animate(Rational now) {
        Rational span = Rational.of(SECONDS_IN_VIEW * model.warp.speed());
        Series series = CounterGraph.of(counter, now, span);
        // Ticks fall on the viewer's seconds, and are named in the counter's time.
        double speed = (double) model.warp.speed();
        Axis time = new Axis(
                -span.doubleValue(), 0, seconds -> Math.abs(seconds) < speed / 2 ? "now" : TimeWords.span(seconds));
        Axis values = Axis.around(List.of(series), 1, Axis::number);
        graph.show(time, values, List.of(new LinePlot.Line(series, Ink.ACCENT, "")));
    }

    void showFigures(Rational now) {
        Value reading = counter.read(now);
        value.show(Figures.distinct(reading), reading);
        bits.show(reading, BitLayout.of(reading, Discarded.NOTHING));
        error.setText(CounterWords.error(counter, now));
        Nodes.setState(error, "warning", counter.error(now).abs().compareTo(counter.step(now)) > 0);
        Rational wait = counter.nextBreak(now).subtract(now);
        outlook.setText(
                CounterWords.outlook(counter, wait) + ", on " + DATE.format(model.dateAt(counter.nextBreak(now))));
    }

    
}
