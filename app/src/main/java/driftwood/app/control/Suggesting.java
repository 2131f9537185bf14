package driftwood.app.control;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;

/** A field for any text, with a list of the usual ones. It follows a property as the user types. */
public final class Suggesting extends ComboBox<String> {
    public Suggesting(String purpose, List<String> usual, StringProperty text) {
        getStyleClass().add("suggesting");
        setEditable(true);
        getEditor().setSkin(new SteadyCaretSkin(getEditor()));
        setAccessibleText(purpose);
        setVisibleRowCount(16);
        setMinWidth(USE_PREF_SIZE);
        getItems().setAll(usual);
        // The skin writes its value into the editor whenever it likes, so both must hold the text.
        text.subscribe(wanted -> {
            if (!wanted.equals(getEditor().getText()) || getValue() == null) {
                setValue(wanted);
                getEditor().setText(wanted);
            }
        });
        getEditor().textProperty().subscribe((_, typed) -> text.set(typed));
    }
}
