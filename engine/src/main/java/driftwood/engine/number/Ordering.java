package driftwood.engine.number;

/** How two floating-point values compare (IEEE 754, 5.11). */
public enum Ordering {
    LESS,
    EQUAL,
    GREATER,
    UNORDERED
}
