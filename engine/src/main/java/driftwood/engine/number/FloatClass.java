package driftwood.engine.number;

/** The kinds of floating-point encoding. The last four exist only in x87 (Intel SDM volume 1, 8.2.2). */
public enum FloatClass {
    ZERO,
    SUBNORMAL,
    NORMAL,
    INFINITY,
    QUIET_NAN,
    SIGNALLING_NAN,
    /** Exponent field 0 with the integer bit set; it counts as if the field were 1. */
    PSEUDO_DENORMAL,
    UNNORMAL,
    PSEUDO_INFINITY,
    PSEUDO_NAN;

    public boolean isFinite() {
        return this == ZERO || this == SUBNORMAL || this == NORMAL || this == PSEUDO_DENORMAL;
    }

    public boolean isNaN() {
        return this == QUIET_NAN || this == SIGNALLING_NAN;
    }

    /** Whether the processor refuses the encoding as an invalid operand. */
    public boolean isUnsupported() {
        return this == UNNORMAL || this == PSEUDO_INFINITY || this == PSEUDO_NAN;
    }
}
