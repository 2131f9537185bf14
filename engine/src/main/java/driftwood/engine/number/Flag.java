package driftwood.engine.number;

/** The five exceptions of IEEE 754 (clause 7). */
public enum Flag {
    INEXACT("inexact"),
    /** The result is inexact and tiny, with tininess detected after rounding, as x86 does. */
    UNDERFLOW("underflow"),
    OVERFLOW("overflow"),
    DIVISION_BY_ZERO("division-by-zero"),
    INVALID("invalid");

    private final String id;

    Flag(String id) {
        this.id = id;
    }

    /** The name in JSON, such as {@code division-by-zero}. */
    public String id() {
        return id;
    }
}
