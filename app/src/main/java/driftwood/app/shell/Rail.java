package driftwood.app.shell;

import driftwood.app.control.Nodes;
import driftwood.app.theme.Icon;
import driftwood.app.theme.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.PopupWindow;
import org.kordamp.ikonli.feather.Feather;

/** The slim bar that turns pages, and leads to the window's own functions. */
final class Rail extends VBox {
    private final Map<String, ToggleButton> buttons = new HashMap<>();

    Rail(List<Shell.Entry> entries, Shell shell, ObservableValue<Theme> theme, Supplier<ContextMenu> menu) {
        getStyleClass().add("rail");
        getChildren().add(logo());
        for (Shell.Entry entry : entries) {
            ToggleButton button = new ToggleButton(entry.title(), new Icon(entry.icon()));
            button.setId("go-" + entry.id());
            button.setOnAction(_ -> shell.show(entry.id()));
            buttons.put(entry.id(), button);
            getChildren().add(Nodes.styled(button, "rail-button"));
        }
        Button present =
                Nodes.named(Nodes.styled(new Button("Present", new Icon(Feather.MONITOR)), "rail-button"), "present");
        present.setOnAction(_ -> shell.presenting().set(true));
        Button more = Nodes.named(Nodes.styled(new Button("Menu", new Icon(Feather.MENU)), "rail-button"), "menu");
        more.setOnAction(_ -> {
            ContextMenu fresh = menu.get();
            Point2D corner = more.localToScreen(more.getWidth(), more.getHeight());
            fresh.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_LEFT);
            fresh.show(more.getScene().getWindow(), corner.getX(), corner.getY());
        });
        getChildren().addAll(Nodes.spacer(), present, themeSwitch(theme, shell), more);
        setMinHeight(0);
    }

    void select(String id) {
        buttons.forEach((each, button) -> button.setSelected(each.equals(id)));
    }

    private static Node logo() {
        return Nodes.styled(
                new VBox(
                        Nodes.styled(new Region(), "sign"),
                        Nodes.styled(new Region(), "exponent"),
                        Nodes.styled(new Region(), "fraction")),
                "logo");
    }

    private static Button themeSwitch(ObservableValue<Theme> theme, Shell shell) {
        Icon icon = new Icon(Feather.MOON);
        Button button = new Button("", icon);
        button.setId("theme");
        button.setOnAction(_ -> shell.switchTheme());
        theme.subscribe(current -> {
            icon.set(current == Theme.DARK ? Feather.SUN : Feather.MOON);
            button.setText(current == Theme.DARK ? "Light" : "Dark");
            button.setAccessibleText("Switch to the " + button.getText().toLowerCase(Locale.ROOT) + " theme");
        });
        return Nodes.styled(button, "rail-button");
    }
}
