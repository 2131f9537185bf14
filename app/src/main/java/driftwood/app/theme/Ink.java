package driftwood.app.theme;

import driftwood.engine.explain.Field;
import java.util.List;

/** The colours that a canvas draws with. Each is set in CSS: {@code TEXT} by {@code -ink-text}, and so on. */
public enum Ink {
    TEXT,
    MUTED,
    GRID,
    PAPER,
    ACCENT,
    WARNING,
    SIGN,
    EXPONENT,
    FRACTION,
    SERIES_1,
    SERIES_2,
    SERIES_3,
    SERIES_4,
    SERIES_5,
    SERIES_6;

    public static final List<Ink> SERIES = List.of(SERIES_1, SERIES_2, SERIES_3, SERIES_4, SERIES_5, SERIES_6);

    /** A field has one colour on every page. */
    public static Ink of(Field field) {
        return switch (field) {
            case SIGN -> SIGN;
            case EXPONENT -> EXPONENT;
            case INTEGER, FRACTION, MAGNITUDE -> FRACTION;
            case DISCARDED -> MUTED;
        };
    }
}
