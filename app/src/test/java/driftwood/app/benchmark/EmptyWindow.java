package driftwood.app.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The yardstick for start-up: a window of Driftwood's size with nothing but a colour. With an argument it closes itself. */
public final class EmptyWindow extends Application {
    @Override
    public void start(Stage stage) {
        stage.setScene(new Scene(new Group(), 1280, 800, Color.web("#0b62c4")));
        stage.show();
        if (!getParameters().getRaw().isEmpty()) {
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(Platform::exit);
        }
    }
}
