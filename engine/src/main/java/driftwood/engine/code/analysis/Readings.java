package driftwood.engine.code.analysis;

import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;

/** Compares values across runs, whose types may differ. */
public final class Readings {
    private Readings() {}

    public static boolean areEqual(Value a, Value b) {
        return a.isFinite() && b.isFinite() ? a.exact().equals(b.exact()) : !a.isFinite() && !b.isFinite() && NumberText.exact(a).equals(NumberText.exact(b));
    }
}
