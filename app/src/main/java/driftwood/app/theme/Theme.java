package driftwood.app.theme;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.application.ColorScheme;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/** AtlantaFX's Primer, with our own colours and components on top. */
public enum Theme {
    LIGHT(new PrimerLight().getUserAgentStylesheetBSS(), "light.css", "#ffffff"),
    DARK(new PrimerDark().getUserAgentStylesheetBSS(), "dark.css", "#0d1117");

    private final String base;
    private final String colours;

    /** Primer's {@code -color-bg-default}, since a stylesheet cannot set a scene's fill. */
    private final String paper;

    Theme(String base, String colours, String paper) {
        this.paper = paper;
        this.base = base;
        this.colours = colours;
    }

    /** The one that the desktop prefers. For the JavaFX thread. */
    public static ObservableValue<Theme> ofSystem() {
        return javafx.application.Platform.getPreferences()
                .colorSchemeProperty()
                .map(scheme -> scheme == ColorScheme.DARK ? DARK : LIGHT);
    }

    public Theme other() {
        return this == LIGHT ? DARK : LIGHT;
    }

    /** Before the first control is made, this spares JavaFX the loading of its own theme. */
    public void applyBase() {
        if (!base.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base);
        }
    }

    public void applyTo(Scene scene) {
        applyBase();
        scene.setFill(Color.web(paper));
        scene.getStylesheets()
                .setAll(
                        sheet(colours),
                        sheet("common.css"),
                        sheet("pages.css"),
                        sheet("code.css"),
                        sheet("teaching.css"));
    }

    private static String sheet(String name) {
        return requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
