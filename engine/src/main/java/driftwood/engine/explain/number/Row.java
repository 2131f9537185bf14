package driftwood.engine.explain.number;

import driftwood.engine.explain.BitLayout;
import driftwood.engine.number.Format;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;

/** A number in one format. */
public sealed interface Row permits FloatRow, IntRow {
    Result<?> result();

    /** One sentence that says what happened to the number here. */
    String story();

    BitLayout layout();

    /** The shortest text that reads back as the value. */
    String shortest();

    /** Whether the number arrived unchanged and is of an ordinary kind. */
    boolean isUneventful();

    default Value value() {
        return result().value();
    }

    default Format format() {
        return value().format();
    }
}
