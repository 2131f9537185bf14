package driftwood.app.page.clocks;

import driftwood.app.control.Nodes;
import driftwood.app.page.Navigator;
import driftwood.engine.clock.counter.Counter;
import driftwood.engine.clock.counter.TimeWarp;
import driftwood.engine.exact.Rational;
import driftwood.engine.explain.TimeWords;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The uptime as two programs would store it, with the controls that warp it. */
final class CountersCard extends VBox {
    private final TimeWarp warp;
    private final List<CounterView> counters;
    private final Label state = Nodes.label("", "badge");
    private final Label speedText = Nodes.label("", "mono", "speed");
    private final Slider speed = new Slider(0, Math.log10(TimeWarp.MAX_SPEED), 0);
    private final Button live;

    CountersCard(ClocksModel model, Navigator navigator) {
        warp = model.warp;
        getStyleClass().addAll("card", "section");
        counters = List.of(
                new CounterView("millis", "uint32 milliseconds", Counter.MILLISECONDS_32, model, navigator),
                new CounterView("seconds", "float seconds", Counter.FLOAT_SECONDS, model, navigator));
        state.setId("time-state");
        speed.setId("speed");
        speed.setAccessibleText("Speed of time, in powers of ten");
        speed.setMajorTickUnit(1);
        speed.setMinorTickCount(0);
        speed.setBlockIncrement(1);
        speed.setSnapToTicks(true);
        speed.valueProperty()
                .subscribe((_, power) ->
                        change(() -> warp.setSpeed(Math.round(Math.pow(10, Math.rint(power.doubleValue()))))));
        Button jump = Nodes.styled(
                Nodes.button(
                        "Jump to just before the wrap",
                        () -> change(() -> warp.jumpBeforeWrap(Counter.MILLISECONDS_32))),
                "accent");
        jump.setId("jump");
        live = Nodes.button(
                "Live",
                () -> change(() -> {
                    speed.setValue(0);
                    warp.goLive();
                }));
        live.setId("live");
        live.setTooltip(new Tooltip("Return to this machine’s real uptime"));
        GridPane sideBySide = Nodes.styled(Nodes.columns(counters.size()), "wide");
        counters.forEach(counter -> sideBySide.addRow(0, counter));
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Counters", "title"),
                                state,
                                Nodes.spacer(),
                                Nodes.label("Speed", "muted"),
                                speed,
                                speedText,
                                jump,
                                live),
                        sideBySide);
    }

    void animate() {
        Rational now = warp.now();
        counters.forEach(counter -> counter.animate(now));
    }

    void showFigures() {
        Rational now = warp.now();
        state.setText((warp.isSimulated() ? "simulated" : "live") + " · up " + TimeWords.span(now.doubleValue()));
        Nodes.setState(state, "warning", warp.isSimulated());
        live.setDisable(!warp.isSimulated());
        speedText.setText(
                warp.speed() <= 1000
                        ? warp.speed() + "×"
                        : "10^" + Math.round(Math.log10((double) warp.speed())) + "×");
        counters.forEach(counter -> counter.showFigures(now));
    }

    private void change(Runnable action) {
        action.run();
        animate();
        showFigures();
    }
}
