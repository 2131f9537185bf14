package driftwood.app.theme;

import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import org.kordamp.ikonli.Ikon;

/** A Feather icon as plain text. Ikonli's own node cannot be sized in em: each pass of CSS enlarges it again. */
public final class Icon extends Text {
    public Icon(Ikon ikon) {
        getStyleClass().add("icon");
        setAccessibleRole(AccessibleRole.NODE);
        set(ikon);
    }

    public void set(Ikon ikon) {
        setText(Character.toString(ikon.getCode()));
    }
}
