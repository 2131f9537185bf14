package driftwood.engine.code.check;

import driftwood.engine.code.types.Type;

/** A type with what its declaration says beside it. A reference that is {@code constant} or {@code movable} binds to temporaries too. */
record Declared(Type type, boolean constant, boolean reference, boolean movable) {
    static Declared plain(Type type) {
        return new Declared(type, false, false, false);
    }

    Declared withType(Type other) {
        return new Declared(other, constant, reference, movable);
    }

    boolean bindsTemporaries() {
        return !reference || constant || movable;
    }
}
