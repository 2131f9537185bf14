package driftwood.engine.chrono;

/** {@code std::chrono::duration<Rep, Period>}. */
public record DurationType<R>(R rep, Period period) {}
