package driftwood.engine.chrono;

/** A duration: a count, and the type that says of what. */
public record Ticks<V, R>(V count, DurationType<R> type) {}
