package driftwood.engine.code;

import driftwood.engine.code.types.Kind;
import driftwood.engine.explain.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every floating variable, literal and function of a source is made into. */
public enum Retyping {
    AS_WRITTEN(null),
    FLOAT(Kind.FLOAT),
    DOUBLE(Kind.DOUBLE),
    LONG_DOUBLE(Kind.LONG_DOUBLE),
    INT(Kind.INT);

    private final @Nullable Kind kind;

    Retyping(@Nullable Kind kind) {
        this.kind = kind;
    }

    /** The name on the command line, such as {@code long-double}. */
    public String id() {
        return Words.id(this);
    }

    public String title() {
        return kind == null ? "as written" : "all " + kind.title();
    }

    Optional<Kind> kind() {
        return Optional.ofNullable(kind);
    }
}
