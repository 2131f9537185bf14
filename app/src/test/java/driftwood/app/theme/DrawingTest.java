package driftwood.app.theme;

import static org.assertj.core.api.Assertions.assertThat;

import driftwood.app.WindowTest;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import org.junit.jupiter.api.Test;

class DrawingTest extends WindowTest {
    @Test
    void oneBelowTheWindowIsPaintedWhenItScrollsIn() {
        Region line = lookup("#number-line").query();
        Canvas canvas = (Canvas) line.getChildrenUnmodifiable().getFirst();
        interact(() -> {
            shell.show("number").dials().set("types", "half float double x87 int32");
            layOut();
            assertThat(canvas.getHeight()).isLessThan(line.getHeight());

            shell.show("number").dials().set("focus", "line");
            layOut();
            assertThat(canvas.getHeight()).isEqualTo(line.getHeight());
        });
    }

    /** Scaled text is filled by the even-odd rule, which would leave a hole where two strokes of a glyph overlap. */
    @Test
    void aPlusSignInALargerPictureIsNoDivisionSign() {
        interact(() -> {
            Text plus = new Text("+");
            plus.setFont(Face.TEXT.at(30));
            plus.setBoundsType(TextBoundsType.VISUAL);
            new Scene(new Pane(plus)).setFill(Color.WHITE);
            Image picture = Drawing.snapshot(plus, 2);
            assertThat(picture.getPixelReader()
                            .getColor((int) picture.getWidth() / 2, (int) picture.getHeight() / 2)
                            .getBrightness())
                    .isLessThan(0.5);
        });
    }

    @Test
    void aLargerPictureIsPaintedAnewAndNotStretched() {
        interact(() -> {
            Pane holder = new Pane(new Drawing() {
                @Override
                protected void paint(Pen pen) {
                    pen.ink(Ink.TEXT).box(1, 0, 1, 4);
                }
            });
            new Scene(holder).setFill(Color.WHITE);
            holder.getChildren().getFirst().resize(4, 4);
            PixelReader pixels =
                    Drawing.snapshot(holder.getChildren().getFirst(), 2).getPixelReader();
            assertThat(IntStream.range(1, 5).mapToObj(x -> pixels.getColor(x, 2)))
                    .containsExactly(Color.WHITE, Color.GRAY, Color.GRAY, Color.WHITE);
        });
    }
}
