package driftwood.app.page.arithmetic;

import driftwood.app.page.Answering;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.arithmetic.Calculation;
import driftwood.engine.explain.arithmetic.Stage;
import driftwood.engine.explain.arithmetic.WrittenSum;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The state of the Arithmetic page. It needs no window. */
final class ArithmeticModel {
    /** What was typed, and all that follows from it. */
    record Worked(WrittenSum sum, Calculation calculation, String headline, List<Stage> stages) {}

    final StringProperty text = new SimpleStringProperty("0.1 + 0.2");
    final ObjectProperty<FloatFormat> format = new SimpleObjectProperty<>(FloatFormat.BINARY32);
    final ObjectProperty<Rounding> rounding = new SimpleObjectProperty<>(Rounding.NEAREST_EVEN);
    /** How far the working is revealed. An operation that lacks this stage stops at the one before. */
    final ObjectProperty<Stage.Kind> stage = new SimpleObjectProperty<>(Stage.Kind.TWO_ROUNDINGS);

    final Answering<Worked> worked;
    final Dials dials = new Dials();

    ArithmeticModel(Background background) {
        worked = new Answering<>(background);
        dials.text(Dials.INPUT, text);
        dials.add("type", () -> format.get().id(), this::chooseFormat);
        dials.choice("rounding", rounding, List.of(Rounding.values()), Rounding::id);
        dials.choice("stage", stage);
        Stream.<ObservableValue<?>>of(text, format, rounding).forEach(setting -> setting.subscribe(this::ask));
        ask();
    }

    List<Stage> stages() {
        return worked.value.get().map(Worked::stages).orElse(List.of());
    }

    int position() {
        return (int) stages().stream()
                        .filter(each -> each.kind().compareTo(stage.get()) <= 0)
                        .count()
                - 1;
    }

    void step(int direction) {
        if (!stages().isEmpty()) {
            stage.set(stages().get(Math.clamp((long) position() + direction, 0, stages().size() - 1))
                    .kind());
        }
    }

    /**
     * Chooses by name.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    void chooseFormat(String name) {
        if (!(Format.named(name.strip()) instanceof FloatFormat floating)) {
            throw new IllegalArgumentException(name + " is an integer, and this page works in floating-point formats.");
        }
        format.set(floating);
    }

    private void ask() {
        String written = text.get();
        FloatFormat chosen = format.get();
        Rounding mode = rounding.get();
        worked.ask(() -> {
            WrittenSum sum = WrittenSum.of(written);
            Calculation calculation = Calculation.of(sum.operation(), sum.operands(), chosen, mode);
            return new Worked(sum, calculation, calculation.headline(), calculation.working());
        });
    }
}
