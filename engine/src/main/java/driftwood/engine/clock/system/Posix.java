package driftwood.engine.clock.system;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.OptionalLong;

/** {@code clock_gettime} and {@code clock_getres} on a 64-bit system, where a timespec is two longs. */
final class Posix {
    private static final MethodHandle GET_TIME = function("clock_gettime");
    private static final MethodHandle GET_RESOLUTION = function("clock_getres");

    private static final MethodHandle GET_USAGE = function("getrusage");
    /** A struct rusage is two timevals and fourteen longs. */
    private static final int USAGE_WORDS = 18;

    private Posix() {}

    /** The nanoseconds that this process has spent in the kernel, or else in its own code. */
    static long usage(boolean inKernel) {
        long[] usage = new long[USAGE_WORDS];
        call(GET_USAGE, 0, usage);
        int at = inKernel ? 2 : 0;
        // The microseconds are an int on macOS, with padding after it.
        return usage[at] * 1_000_000_000 + (int) usage[at + 1] * 1000L;
    }

    /** Empty if the system has no such clock. */
    static OptionalLong resolution(int clockId) {
        long[] timespec = new long[2];
        return call(GET_RESOLUTION, clockId, timespec) == 0 ? OptionalLong.of(nanos(timespec)) : OptionalLong.empty();
    }

    /** Reads a clock that has a {@link #resolution}, which cannot fail. */
    static long read(int clockId) {
        long[] timespec = new long[2];
        call(GET_TIME, clockId, timespec);
        return nanos(timespec);
    }

    private static long nanos(long[] timespec) {
        return timespec[0] * 1_000_000_000 + timespec[1];
    }

    private static int call(MethodHandle function, int clockId, long[] timespec) {
        try {
            return (int) function.invokeExact(clockId, MemorySegment.ofArray(timespec));
        } catch (Throwable failure) {
            throw new IllegalStateException("Clock " + clockId + " could not be read", failure);
        }
    }

    /** Critical, as the call never blocks: that spares the thread a change of state and lets it write to an array. */
    private static MethodHandle function(String name) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(
                linker.defaultLookup().findOrThrow(name),
                FunctionDescriptor.of(JAVA_INT, JAVA_INT, ADDRESS),
                Linker.Option.critical(true));
    }
}
