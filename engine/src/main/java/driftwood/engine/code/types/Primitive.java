package driftwood.engine.code.types;

/** What the library needs from the machine. Library code calls these as {@code __copy_bytes} and so on. */
public enum Primitive {
    /** Target pointer, source pointer, count. */
    COPY_BYTES,
    /** Pointer, byte, count. */
    FILL_BYTES,
    /** Pointer, room, format and arguments; gives the length. */
    FORMAT,
    /** The number that a text starts with, in the call's type. */
    PARSE,
    /** Of a vector. */
    LENGTH,
    /** Vector and length; new elements are zero. */
    RESIZE,
    SET_ROUNDING,
    GET_ROUNDING,
    CLEAR_FLAGS,
    GET_FLAGS,
    EXIT,
    /** Ends the run with a message. */
    FAIL,
    SEED,
    RANDOM,
    /** Nanoseconds of simulated time, as the next two are. */
    UPTIME,
    WALL_TIME,
    PROCESSOR_TIME,
    SLEEP,
    /** Whether a sketch's {@code loop()} runs again. */
    ANOTHER_ROUND;

    /** Whether it touches nothing but memory, and so may run while a constant is worked out. */
    public boolean isPure() {
        return compareTo(RESIZE) <= 0;
    }
}
