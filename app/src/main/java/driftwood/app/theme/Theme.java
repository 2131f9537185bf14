package driftwood.app.theme;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.Scene;

/** AtlantaFX's Primer, with our own colours and components on top. */
public enum Theme {
    LIGHT(new PrimerLight().getUserAgentStylesheetBSS(), "light.css"),
    DARK(new PrimerDark().getUserAgentStylesheetBSS(), "dark.css");

    private final String base;
    private final String colours;

    Theme(String base, String colours) {
        this.base = base;
        this.colours = colours;
    }

    public Theme other() {
        return this == LIGHT ? DARK : LIGHT;
    }

    public void applyTo(Scene scene) {
        Application.setUserAgentStylesheet(base);
        scene.getStylesheets().setAll(sheet(colours), sheet("common.css"), sheet("pages.css"));
    }

    private static String sheet(String name) {
        return requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
