package driftwood.app.control;

import javafx.beans.binding.Bindings;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.TextFieldSkin;
import javafx.scene.shape.Path;

/** A text field whose caret does not blink: any animation keeps JavaFX pulsing, at about 4% of a core. */
final class SteadyCaretSkin extends TextFieldSkin {
    SteadyCaretSkin(TextField field) {
        super(field);
        // The skin hides a caret that is not animated, and gives no handle on it: it is the one path whose opacity is
        // bound.
        field.lookupAll("Path").stream()
                .filter(path -> path instanceof Path && path.opacityProperty().isBound())
                .forEach(caret -> caret.opacityProperty()
                        .bind(Bindings.when(field.focusedProperty()
                                        .and(field.anchorProperty().isEqualTo(field.caretPositionProperty())))
                                .then(1.0)
                                .otherwise(0.0)));
    }

    @Override
    public void setCaretAnimating(boolean animating) {
        super.setCaretAnimating(false);
    }
}
