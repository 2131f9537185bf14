package driftwood.app.control;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values, each shown by a name of the caller's choosing. */
public final class Choice<T> extends ComboBox<T> {
    /** One that follows a property. */
    public Choice(String purpose, List<T> values, Function<T, String> name, Property<T> chosen) {
        this(purpose, values, name);
        valueProperty().bindBidirectional(chosen);
    }

    public Choice(String purpose, List<T> values, Function<T, String> name) {
        getItems().setAll(values);
        setAccessibleText(purpose);
        setMinWidth(USE_PREF_SIZE);
        setVisibleRowCount(16);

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
}
