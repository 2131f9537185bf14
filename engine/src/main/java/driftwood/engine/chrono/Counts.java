package driftwood.engine.chrono;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The arithmetic that durations are built on. With numbers for counts it computes results, and with expression trees it
 * writes the code that will.
 *
 * @param <V> a count, or the outcome of a comparison
 * @param <R> the arithmetic type of a count
 */
public interface Counts<V, R> {
    /** What can be done with two counts. */
    enum Step {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        /** The division of a {@code duration_cast}, whose remainder is time lost. */
        DIVIDE_DROPPING_TICKS,
        REMAINDER,
        LESS,
        EQUAL
    }

    /** As {@code std::common_type}. */
    R common(R a, R b);

    R intmax();

    boolean isFloating(R type);

    V constant(long value, R type);

    V convert(V count, R type);

    /** After the usual arithmetic conversions. */
    V operate(Step step, V a, V b);

    V choose(V condition, Supplier<V> ifTrue, Supplier<V> ifFalse);

    /** Works a count out once, for a body that uses it more often. */
    V let(V count, UnaryOperator<V> body);
}
