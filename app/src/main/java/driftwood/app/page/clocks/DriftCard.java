package driftwood.app.page.clocks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import driftwood.app.control.Choice;
import driftwood.app.control.Nodes;
import driftwood.app.plot.Axis;
import driftwood.app.plot.LinePlot;
import driftwood.app.theme.Ink;
import driftwood.engine.clock.Clock;
import driftwood.engine.clock.ClockFacts;
import driftwood.engine.clock.Drift;
import driftwood.engine.clock.Sampler;
import driftwood.engine.clock.Series;
import driftwood.engine.exact.Rational;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.TimeWords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The scrolling plot of offsets, beside each clock's fitted rate. */
final class DriftCard extends VBox {
    private static final double SHORTEST_WINDOW_SECONDS = 5;
    private static final double LEAST_SPAN_SECONDS = 200e-9;

    private record Rates(Label rate, Label perDay) {}

    private final ClocksModel model;
    private final LinePlot plot = new LinePlot(8);
    private final Map<String, Rates> figures = new HashMap<>();

    DriftCard(ClocksModel model) {
        this.model = model;
        getStyleClass().addAll("card", "section");
        plot.setId("drift-plot");
        plot.setAccessibleText("How far each clock is ahead of the reference, over the last half minute");
        List<Clock> real = model.compared().stream()
                .filter(model.machine.clocks()::contains)
                .toList();
        Choice<Clock> reference =
                new Choice<>("Reference clock", real, clock -> clock.facts().title());
        reference.setId("reference");
        reference.valueProperty().bindBidirectional(model.reference);
        String homeMade = model.compared().stream()
                .map(Clock::facts)
                .filter(facts -> facts.kind() == ClockFacts.Kind.HOME_MADE)
                .map(facts -> "“" + facts.title() + "” " + facts.remark() + " ")
                .collect(joining());
        getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Drift", "title"),
                                Nodes.label(
                                        "How far each clock has run ahead of the reference, or behind.",
                                        "muted",
                                        "small"),
                                Nodes.spacer(),
                                Nodes.label("Reference", "muted"),
                                reference),
                        Nodes.styled(Nodes.row(Nodes.growing(plot), legend()), "wide"),
                        Nodes.paragraph(homeMade + TimeWords.ONE_OSCILLATOR, "muted", "small"));
    }

    private GridPane legend() {
        GridPane legend = Nodes.styled(new GridPane(), "legend");
        legend.setMinWidth(USE_PREF_SIZE);
        legend.addRow(
                0,
                new Label(),
                Nodes.label("parts per million", "muted", "small", "rate"),
                Nodes.label("in a day", "muted", "small", "per-day"));
        for (Clock clock : model.compared()) {
            CheckBox shown =
                    Nodes.styled(new CheckBox(clock.facts().title()), ink(clock).styleName());
            shown.setId("plot-" + clock.id());
            shown.setSelected(model.plotted.contains(clock.id()));
            shown.setOnAction(_ -> {
                if (shown.isSelected()) {
                    model.plotted.add(clock.id());
                } else {
                    model.plotted.remove(clock.id());
                }
            });
            Rates row = new Rates(Nodes.label("", "mono", "rate"), Nodes.label("", "mono", "per-day"));
            row.rate().setId("rate-" + clock.id());
            figures.put(clock.id(), row);
            legend.addRow(legend.getRowCount(), shown, row.rate(), row.perDay());
        }
        return legend;
    }

    void animate() {
        List<LinePlot.Line> lines = new ArrayList<>();

        for (Clock clock : model.compared()) {
            if (model.plotted.contains(clock.id())) {
                Series offsets = model.sampler().offsets(clock, model.reference.get());
                lines.add(new LinePlot.Line(offsets, ink(clock), clock.facts().title()));
            }
        }
        double now = Math.max(model.sampler().elapsedSeconds(), SHORTEST_WINDOW_SECONDS);
        Axis time = new Axis(
                Math.max(0, now - Sampler.WINDOW.toSeconds()),
                now,
                seconds -> Figures.rounded(Rational.of(BigDecimal.valueOf(seconds)), 7) + " s");
        plot.show(
                time,
                Axis.around(lines.stream().map(LinePlot.Line::series).toList(), LEAST_SPAN_SECONDS, TimeWords::span),
                lines);
    }

    void showFigures() {
        for (Clock clock : model.compared()) {
            Rates row = requireNonNull(figures.get(clock.id()));
            boolean isReference = clock.equals(model.reference.get());
            Optional<Drift> drift = model.drift(clock).filter(_ -> !isReference);
            row.rate().setText(drift.map(TimeWords::rate).orElse(isReference ? "reference" : "measuring"));
            row.perDay().setText(drift.map(TimeWords::perDay).orElse(""));
        }
    }

    private Ink ink(Clock clock) {
        int index = model.compared().indexOf(clock);
        return index < Ink.SERIES.size() ? Ink.SERIES.get(index) : Ink.MUTED;
    }
}
