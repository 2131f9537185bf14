package driftwood.engine.explain.arithmetic;

import java.util.List;

/** One stage of an operation worked by hand: some lines of bits, and what to say of them. */
public record Stage(Kind kind, List<BoardLine> lines, String text) {
    /** In the order in which they come. */
    public enum Kind {
        UNPACK,
        ALIGN,
        OPERATE,
        NORMALISE,
        GUARD_BITS,
        ROUND,
        PACK,
        FLAGS,
        TWO_ROUNDINGS
    }

    Stage(Kind kind, String text, BoardLine... lines) {
        this(kind, List.of(lines), text);
    }
}
