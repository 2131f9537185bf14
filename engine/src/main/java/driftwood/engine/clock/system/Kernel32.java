package driftwood.engine.clock.system;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The calls of 64-bit Windows that tell the time. Each gives 64 bits, as its result or through its pointers. */
final class Kernel32 {
    /** The pseudo-handles that always mean the calling process and thread. */
    static final long THIS_PROCESS = -1;

    static final long THIS_THREAD = -2;

    private final SymbolLookup library;

    Kernel32(SymbolLookup library) {
        this.library = library;
    }

    /** Such as {@code GetTickCount64()}. */
    LongSupplier result(String name) {
        MethodHandle function = function(name, FunctionDescriptor.of(JAVA_LONG));
        return () -> {
            try {
                return (long) function.invokeExact();
            } catch (Throwable failure) {
                throw new IllegalStateException(name + " failed", failure);
            }
        };
    }

    /** Such as {@code QueryPerformanceCounter(&count)}, which cannot fail. */
    LongSupplier output(String name) {
        MethodHandle function = function(name, FunctionDescriptor.ofVoid(ADDRESS));
        return () -> {
            long[] word = new long[1];
            try {
                function.invokeExact(MemorySegment.ofArray(word));
            } catch (Throwable failure) {
                throw new IllegalStateException(name + " failed", failure);
            }
            return word[0];
        };
    }

    /** {@code GetProcessTimes} or {@code GetThreadTimes}: creation, exit, kernel and user, in units of 100 ns. */
    Supplier<long[]> times(String name, long handle) {
        MethodHandle function =
                function(name, FunctionDescriptor.of(JAVA_INT, JAVA_LONG, ADDRESS, ADDRESS, ADDRESS, ADDRESS));
        return () -> {
            long[] words = new long[4];
            MemorySegment all = MemorySegment.ofArray(words);
            try {
                int _ = (int) function.invokeExact(
                        handle,
                        all,
                        all.asSlice(Long.BYTES),
                        all.asSlice(2L * Long.BYTES),
                        all.asSlice(3L * Long.BYTES));
            } catch (Throwable failure) {
                throw new IllegalStateException(name + " failed", failure);
            }
            return words;
        };
    }

    private MethodHandle function(String name, FunctionDescriptor signature) {
        return Linker.nativeLinker().downcallHandle(library.findOrThrow(name), signature, Linker.Option.critical(true));
    }
}
