package driftwood.app.control;

import driftwood.app.theme.Face;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.Words;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values, each shown by a name of the caller's choosing. */
public final class Choice<T> extends ChoiceBox<T> {
    private static final double ARROW_ROOM = 1.8;

    /** One that follows a property. */
    public Choice(String purpose, List<T> values, Function<T, String> name, Property<T> chosen) {
        this(purpose, values, name);
        valueProperty().bindBidirectional(chosen);
    }

    public Choice(String purpose, List<T> values, Function<T, String> name) {
        getItems().setAll(values);
        setAccessibleText(purpose);
        setMinWidth(USE_PREF_SIZE);

        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                return getValue();
            }
        });
    }

    public static Choice<Rounding> ofRounding(Property<Rounding> chosen) {
        return Nodes.named(new Choice<>("Rounding mode", List.of(Rounding.values()), Words::of, chosen), "rounding");
    }

    /** Room for the longest name. Left to itself, the box would change its width when its list is first shown. */
    @Override
    protected double computePrefWidth(double height) {
        double em = lookup(".label") instanceof Label label ? label.getFont().getSize() : 0;
        double longest = getItems().stream()
                .mapToDouble(value -> Face.TEXT.width(getConverter().toString(value), em))
                .max()
                .orElse(0);
        return Math.ceil(snappedLeftInset() + longest + ARROW_ROOM * em + snappedRightInset());
    }
}
