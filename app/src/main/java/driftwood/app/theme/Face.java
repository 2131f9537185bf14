package driftwood.app.theme;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The bundled typefaces. */
public enum Face {
    TEXT("Inter Regular"),
    STRONG("Inter SemiBold"),
    MONO("JetBrains Mono Regular");

    private static final Text RULER = new Text();
    private static final double RULER_SIZE = 100;
    private static final double MONO_ADVANCE = 0.6;

    private final String name;
    private final Map<Double, Font> fonts = new HashMap<>();
    /** Weak, so that the fixed captions stay and passing texts go. */
    private final Map<String, Double> widths = new WeakHashMap<>();

    Face(String name) {
        this.name = name;
    }

    Font at(double size) {
        return fonts.computeIfAbsent(size, _ -> new Font(name, size));
    }

    /** The width in pixels of a line of text. */
    public double width(String text, double size) {
        if (this == MONO) {
            return text.length() * size * MONO_ADVANCE;
        }
        return widths.computeIfAbsent(text, this::measure) * size / RULER_SIZE;
    }

    private double measure(String text) {
        RULER.setFont(at(RULER_SIZE));
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth();
    }
}
