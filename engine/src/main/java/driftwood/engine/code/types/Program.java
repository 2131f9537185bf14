package driftwood.engine.code.types;

import java.util.List;

/**
 * A checked program.
 *
 * @param entry initialises the globals and runs main
 * @param variables those of main and of the top level, in order
 * @param inputs those of them that start from a constant and are not const, which a sweep can vary
 * @param usesEnvironment whether it changes the rounding mode or reads the flags
 * @param mayExit whether it calls {@code exit()} anywhere
 * @param echoes whether it prints nothing itself, so that its variables are printed for it
 * @param usesTime whether it reads a clock
 */
public record Program(
        Target target,
        Routine entry,
        List<Variable> variables,
        List<Variable> inputs,
        boolean usesEnvironment,
        boolean mayExit,
        boolean echoes,
        boolean usesTime) {}
