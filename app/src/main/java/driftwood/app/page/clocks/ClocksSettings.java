package driftwood.app.page.clocks;

import driftwood.app.page.Dials;
import driftwood.engine.clock.counter.TimeWarp;
import driftwood.engine.explain.Words;
import driftwood.engine.text.input.Choices;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the user has chosen on the Clocks page. It exists before the machine's clocks are known. */
final class ClocksSettings {
    enum Graph {
        OFFSETS,
        READ_STEPS,
        ALLAN_DEVIATION
    }

    /** Where the counters' time starts. */
    enum Start {
        BEFORE_THE_WRAP,
        LIVE
    }

    static final List<Integer> WINDOWS = List.of(5, 30, 300);

    /** Empty for the machine's own best. */
    final StringProperty reference = new SimpleStringProperty("");

    final ObjectProperty<Set<String>> plotted =
            new SimpleObjectProperty<>(Set.of("counted-sleeps", "summed-frames", "system", "steady"));
    final ObjectProperty<Graph> graph = new SimpleObjectProperty<>(Graph.OFFSETS);
    final ObjectProperty<Integer> windowSeconds = new SimpleObjectProperty<>(30);
    final BooleanProperty paused = new SimpleBooleanProperty();
    final List<StringProperty> counters =
            List.of(new SimpleStringProperty("millis"), new SimpleStringProperty("float-seconds"));
    /** The power of ten. */
    final DoubleProperty speed = new SimpleDoubleProperty();

    final ObjectProperty<Start> start = new SimpleObjectProperty<>(Start.BEFORE_THE_WRAP);
    /** Counts the times that the start was chosen, since choosing it again starts over. */
    final IntegerProperty starts = new SimpleIntegerProperty();

    final StringProperty focus = new SimpleStringProperty("drift");
    final Dials dials = new Dials();

    ClocksSettings() {
        dials.text("reference", reference);
        dials.add(
                "plotted",
                () -> String.join(" ", new TreeSet<>(plotted.get())),
                ids -> plotted.set(Set.copyOf(List.of(ids.strip().split("[ ,]+")))));
        dials.choice("graph", graph);
        dials.choice("window", windowSeconds, WINDOWS, String::valueOf);
        dials.text("counter", counters.get(0));
        dials.text("second-counter", counters.get(1));
        dials.number("speed", speed, 0, Math.log10(TimeWarp.MAX_SPEED));
        dials.add(
                "start",
                () -> Words.id(start.get()),
                id -> startFrom(Choices.one(id.strip(), List.of(Start.values()), Words::id, "start")));
        dials.choice("focus", focus, List.of("drift", "counters", "work", "tiles"), name -> name);
    }

    void startFrom(Start where) {
        start.set(where);
        starts.set(starts.get() + 1);
    }

    void setPlotted(String id, boolean wanted) {
        plotted.set(Stream.concat(plotted.get().stream(), Stream.of(id))
                .filter(each -> wanted || !each.equals(id))
                .collect(Collectors.toUnmodifiableSet()));
    }
}
