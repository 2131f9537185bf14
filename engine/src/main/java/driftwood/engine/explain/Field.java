package driftwood.engine.explain;

/** The part that a bit plays. */
public enum Field {
    SIGN,
    EXPONENT,
    /** The bit before the binary point. */
    INTEGER,
    FRACTION,
    /** An integer's bits, other than its sign. */
    MAGNITUDE,
    /** Guard, round and sticky. */
    DISCARDED
}
