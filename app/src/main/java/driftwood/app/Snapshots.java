package driftwood.app;

import driftwood.app.cli.Desktop;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.app.page.Page;
import driftwood.app.shell.Png;
import driftwood.app.shell.Shell;
import driftwood.app.theme.Drawing;
import driftwood.app.theme.Theme;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Draws the window's contents with no display. */
final class Snapshots {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private Snapshots() {}

    static Desktop.Drawn draw(Desktop.Picture picture) throws Desktop.Failure {
        CompletableFuture<Desktop.Drawn> drawn = new CompletableFuture<>();
        onJavaFxThread(() -> completing(drawn, () -> begin(picture, drawn)));
        try {
            return drawn.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof IllegalArgumentException wrong) {
                throw wrong;
            }
            if (failure.getCause() instanceof Desktop.Failure refused) {
                throw refused;
            }
            throw new Desktop.Failure("The page could not be drawn: " + failure.getCause()
                    + ". On Linux, text needs libfreetype6, libpangoft2-1.0-0 and fontconfig.");
        }
    }

    private static void begin(Desktop.Picture picture, CompletableFuture<Desktop.Drawn> drawn) {
        Shell shell = Pages.shell(new Background(Background.THREADS.worker(), Background.THREADS.ui()));
        Scene scene = shell.fixedScene(picture.width(), picture.height());
        // The headless screen has a pointer too, which would light up whatever it rests on.
        shell.view().setMouseTransparent(true);
        shell.presenting().set(picture.presenter());
        shell.systemTheme().set(picture.dark() ? Theme.DARK : Theme.LIGHT);
        try {
            picture.document().ifPresent(shell.documents()::show);
        } catch (IllegalArgumentException refused) {
            drawn.completeExceptionally(new Desktop.Failure("The file was not opened. " + refused.getMessage()));
            return;
        }
        Page page = shell.show(picture.page());
        picture.input().ifPresent(text -> page.dials().set(Dials.INPUT, text));
        // Tiles lay themselves out only in a window that is showing, even one that no screen displays.
        Stage stage = new Stage();
        stage.setScene(scene);
        Platform.setImplicitExit(false);
        stage.show();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                completing(drawn, () -> {
                    Region view = shell.view();
                    view.applyCss();
                    view.layout();
                    if (page.isSettled() && !view.isNeedsLayout()) {
                        stop();
                        drawn.complete(new Desktop.Drawn(Png.encode(Drawing.snapshot(view, 1)), page.refusal()));
                        shell.setSeen(false);
                        stage.hide();
                    }
                });
            }
        }.start();
    }

    private static void completing(CompletableFuture<?> future, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError failure) {
            future.completeExceptionally(failure);
        }
    }

    private static void onJavaFxThread(Runnable action) {
        try {
            Platform.startup(action);
        } catch (IllegalStateException alreadyStarted) {
            Platform.runLater(action);
        }
    }
}
