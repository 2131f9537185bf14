package driftwood.engine.code.eval;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Runs a node many times through a method handle. The JVM compiles a handle that is called often for that handle
 * alone, so the node is a constant there; and since it trusts what a lambda has captured, so is every node below. The
 * whole tree is then inlined into one piece of machine code.
 */
final class HotNode {
    private final Node node;
    private @Nullable MethodHandle handle;

    HotNode(Node node) {
        this.node = node;
    }

    long runUntilNonzero() {
        try {
            if (handle == null) {
                handle = MethodHandles.lookup()
                        .findVirtual(Node.class, "run", MethodType.methodType(long.class))
                        .bindTo(node);
            }
            MethodHandle bound = handle;
            long result = 0;
            while (result == 0) {
                result = (long) bound.invokeExact();
            }
            return result;
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
