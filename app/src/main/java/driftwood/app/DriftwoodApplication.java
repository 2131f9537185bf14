package driftwood.app;

import driftwood.app.file.LastState;
import driftwood.app.page.Background;
import driftwood.app.shell.Memory;
import driftwood.app.shell.Shell;
import driftwood.app.theme.Assets;
import driftwood.app.theme.Theme;
import driftwood.engine.clock.Repeater;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.ColorScheme;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The real window. */
public final class DriftwoodApplication extends Application {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final int LEAST_WIDTH = 1024;
    private static final int LEAST_HEIGHT = 700;

    private static final Duration SAVING_EVERY = Duration.ofSeconds(20);

    static void open(Optional<Path> file) {
        launch(DriftwoodApplication.class, file.map(Path::toString).stream().toArray(String[]::new));
    }

    @Override
    public void start(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        ObservableValue<Theme> systemTheme = javafx.application.Platform.getPreferences()
                .colorSchemeProperty()
                .map(scheme -> scheme == ColorScheme.DARK ? Theme.DARK : Theme.LIGHT);
        systemTheme.getValue().applyBase();
        Shell shell = Pages.shell();
        shell.systemTheme().bind(systemTheme);
        stage.setScene(shell.scene(Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight())));
        Memory memory = new Memory(shell, LastState.ofThisUser(), Background.THREADS);
        memory.restore();
        getParameters().getRaw().stream().map(Path::of).forEach(shell.documents()::open);
        Repeater.THREADS.repeat(
                "saver", SAVING_EVERY, () -> Background.THREADS.ui().execute(memory::saveInBackground));
        stage.setOnCloseRequest(request -> {
            if (!memory.mayClose()) {
                request.consume();
            }
        });
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        shell.presenting().subscribe((_, on) -> stage.setFullScreen(on));
        stage.setTitle("Driftwood");
        Background.THREADS.worker().execute(() -> {
            Image icon = Assets.icon();
            Background.THREADS.ui().execute(() -> stage.getIcons().add(icon));
        });
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.iconifiedProperty().subscribe(iconified -> shell.setSeen(!iconified));
        stage.show();
    }
}
