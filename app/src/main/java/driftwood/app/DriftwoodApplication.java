package driftwood.app;

import driftwood.app.shell.Shell;
import driftwood.app.theme.Assets;
import driftwood.app.theme.Theme;
import javafx.application.Application;
import javafx.application.ColorScheme;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The real window. */
public final class DriftwoodApplication extends Application {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final int LEAST_WIDTH = 1024;
    private static final int LEAST_HEIGHT = 700;

    static void open() {
        launch(DriftwoodApplication.class);
    }

    @Override
    public void start(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Shell shell = Pages.shell();
        stage.setScene(shell.scene(Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight())));
        javafx.application.Platform.getPreferences()
                .colorSchemeProperty()
                .subscribe(scheme -> shell.themeProperty().set(scheme == ColorScheme.DARK ? Theme.DARK : Theme.LIGHT));
        shell.show("number");
        stage.setTitle("Driftwood");
        stage.getIcons().add(Assets.icon());
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.iconifiedProperty().subscribe(iconified -> shell.setSeen(!iconified));
        stage.show();
    }
}
