package driftwood.app;

import driftwood.app.page.Background;
import driftwood.app.theme.Assets;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.NumberReport;
import driftwood.engine.text.input.Input;
import javafx.geometry.Bounds;
import javafx.scene.text.Text;

/** Work for a second processor while JavaFX connects to the desktop, which keeps only one busy. */
final class HeadStart {
    private HeadStart() {}

    static void begin() {
        Background.THREADS.worker().execute(() -> {
            // The answers are thrown away. What counts is that their code is then linked and compiled.
            NumberReport _ = NumberReport.of(Input.read("0.1"), NumberReport.USUAL_FORMATS, Rounding.NEAREST_EVEN);
            Assets.loadFonts();
            Bounds _ = new Text("0").getLayoutBounds();
        });
    }
}
