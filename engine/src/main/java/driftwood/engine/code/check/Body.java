package driftwood.engine.code.check;

import driftwood.engine.code.types.Routine;
import org.jspecify.annotations.Nullable;

/** The function whose body is being checked. */
final class Body {
    final Routine routine;
    final boolean inLibrary;

    /** Null at the top level and in main, where a return ends the program. */
    @Nullable
    Instance instance;

    int loops;
    int switches;
    /** Counts the breaks and returns so far: a loop in which it does not change cannot be left. */
    int exits;

    Body(Routine routine, boolean inLibrary) {
        this.routine = routine;
        this.inLibrary = inLibrary;
    }
}
