package driftwood.engine.code.eval;

/**
 * A compiled term or statement. A term gives its value's low word, and leaves any high word in the machine; a place
 * gives its address; a statement gives how it ended.
 */
@FunctionalInterface
public interface Node {
    long run();
}
