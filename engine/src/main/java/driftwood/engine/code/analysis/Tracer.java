package driftwood.engine.code.analysis;

import driftwood.engine.code.eval.Cell;
import driftwood.engine.code.eval.Machine;
import driftwood.engine.code.eval.Node;
import driftwood.engine.code.eval.Observer;
import driftwood.engine.code.library.Datum;
import driftwood.engine.code.library.Exact;
import driftwood.engine.code.library.LibraryException;
import driftwood.engine.code.library.Output;
import driftwood.engine.code.syntax.Source;
import driftwood.engine.code.types.Kind;
import driftwood.engine.code.types.Program;
import driftwood.engine.code.types.Struct;
import driftwood.engine.code.types.Term;
import driftwood.engine.code.types.Type;
import driftwood.engine.code.types.Variable;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.IntValue;
import driftwood.engine.number.Value;
import driftwood.engine.platform.Platform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Observes a run. It keeps a stack of steps beside the evaluator's own, and an exact value beside each in memory. */
public final class Tracer implements Observer {
    private static final int MOST_STATEMENTS = 1000;
    private static final int MOST_PARTS = 8;

    /** What is kept beside a value in memory. It counts only while those bits are still there. */
    private record Note(Cell cell, long low, Exact exact) {}

    private final Machine machine;
    private final Source source;
    private final Replay replay;
    private final Findings findings = new Findings();
    private final Checks checks;
    private final Output exactOutput;
    private final List<Step> statements = new ArrayList<>();
    private final Map<Variable, History> histories = new LinkedHashMap<>();
    private Step[] stack = new Step[64];
    private int size;
    private long statementsRun;
    private boolean exactIsWhole = true;

    public Tracer(Machine machine, Source source) {
        this.machine = machine;
        this.source = source;
        replay = new Replay(machine);
        checks = new Checks(findings, new Remedies(source, machine.target()), replay);
        exactOutput = new Output(machine.output().settings());
    }

    @Override
    public Node watch(Term term, Node node, boolean folded) {
        Consumer<Step> shadow = shadowing(term);
        Consumer<Step> check = checks.of(term);
        boolean isStatement = term instanceof Term.Full;
        return () -> {
            int base = size;
            long low = node.run();
            Step step = new Step(term, low, machine.high(), size == base ? null : Arrays.copyOfRange(stack, base, size), folded ? Rounding.NEAREST_EVEN : machine.mode(), folded);
            size = base;
            shadow.accept(step);
            if (check != null) {
                check.accept(step);
            }
            if (!isStatement) {
                stack = size < stack.length ? stack : Arrays.copyOf(stack, 2 * size);
                stack[size++] = step;
            }
            return low;
        };
    }

    /** What has been seen so far, which after an error is all up to it. */
    public Trace trace(Program program) {
        List<Reading> readings = new ArrayList<>();
        program.variables().forEach(variable -> read(variable.name(), variable, variable.type(), variable.offset(), readings));
        for (History history : histories.values()) {
            Variable variable = history.variable();
            history.last().filter(_ -> !variable.global()).ifPresent(step ->
                    readings.add(new Reading(variable.name() + " in " + variable.owner(), variable.span(), variable.type(), step.value(), step.real())));
        }
        return new Trace(
                findings.warnings(),
                readings,
                statements.stream().map(step -> new StepView(step, source, replay)).toList(),
                statementsRun,
                List.copyOf(histories.values()),
                exactOutput.text(),
                exactIsWhole);
    }

    private Consumer<Step> shadowing(Term term) {
        return switch (term) {
            case Term.Full full -> step -> endStatement(full, step);
            case Term.Load load when load.type().scalar().isPresent() -> loading(load);
            case Term.Assign assign when assign.type().scalar().isPresent() -> storing(assign);
            case Term.Print print -> step -> printExactly(print, step);
            case Term.Place _, Term.Load _, Term.Assign _ -> _ -> {};
            default -> step -> step.exact = Shadow.of(step);
        };
    }

    private Consumer<Step> loading(Term.Load load) {
        Cell cell = Cell.of(load.type());
        boolean mayBePunned = !(load.place() instanceof Term.Local) && (inUnion(load.place()) || load.type().size() > 1);
        return step -> {
            long address = addressOf(load.place(), step);
            step.exact = machine.memory().note(address) instanceof Note note && note.cell() == cell && note.low() == step.low ? note.exact() : null;
            if (mayBePunned && machine.memory().holdsOtherThan(address, cell)) {
                checks.reinterpretation(step);
            }
        };
    }

    private Consumer<Step> storing(Term.Assign assign) {
        Cell cell = Cell.of(assign.type());
        History history = assign.place() instanceof Term.Local local && !local.variable().name().isEmpty() && !(assign.type() instanceof Type.Handle)
                ? histories.computeIfAbsent(local.variable(), History::new)
                : null;
        return step -> {
            Exact exact = step.operands[0].exact;
            step.exact = exact;
            exactIsWhole &= machine.memory().setNote(addressOf(assign.place(), step), exact == null ? null : new Note(cell, step.low, exact));
            if (history != null) {
                history.add(step);
            }
        };
    }

    /** A variable's own place is not run as a node, so it leaves no step. */
    private long addressOf(Term.Place place, Step access) {
        return place instanceof Term.Local local ? machine.addressOf(local) : access.last().low;
    }

    private static boolean inUnion(Term place) {
        return switch (place) {
            case Term.Member member -> ((Struct) member.owner().type()).isUnion() || inUnion(member.owner());
            case Term.Element element -> inUnion(element.container());
            default -> false;
        };
    }

    private void endStatement(Term.Full full, Step step) {
        if (full.hidden()) {
            return;
        }
        if (statementsRun++ < MOST_STATEMENTS || findings.awaitsStatement()) {
            findings.place(statements.size());
            statements.add(step);
        }
    }

    private void printExactly(Term.Print print, Step step) {
        boolean backward = print.command() == Output.Command.PRINTF && machine.target().platform().has(Platform.Trait.LAST_ARGUMENT_FIRST);
        List<Step> arguments = backward ? List.of(step.operands).reversed() : List.of(step.operands);
        List<Datum> data = arguments.stream()
                .map(argument -> {
                    Datum stored = machine.datum(argument.term, print.command() == Output.Command.INSERT, argument.low, argument.high);
                    return argument.exact == null || !argument.isNumber() ? stored : argument.real().map(stored::showing).orElse(stored);
                })
                .toList();
        try {
            exactOutput.run(print.command(), data, Rounding.NEAREST_EVEN);
        } catch (LibraryException _) {
            // The exact values have more digits than the output has room for.
            exactIsWhole = false;
        }
    }

    /** A variable's numbers, and of an aggregate its first few. */
    private void read(String name, Variable variable, Type type, long address, List<Reading> readings) {
        int start = readings.size();
        switch (type) {
            case Struct struct -> struct.fields().stream()
                    .filter(field -> field.bits() == 0)
                    .forEach(field -> read(field.name().isEmpty() ? name : name + "." + field.name(), variable, field.type(), address + field.offset(), readings));
            case Type.Array array when !isCharacter(array.element()) -> IntStream.range(0, Math.min(array.length(), MOST_PARTS))
                    .forEach(i -> read(name + "[" + i + "]", variable, array.element(), address + (long) i * array.element().size(), readings));
            case Type.Vector vector when !isCharacter(vector.element()) -> {
                long[] elements = machine.memory().elements(address, vector, MOST_PARTS);
                IntStream.range(0, elements.length).forEach(i -> read(name + "[" + i + "]", variable, vector.element(), elements[i], readings));
            }
            default -> type.scalar().filter(_ -> !(type instanceof Type.Handle)).flatMap(scalar -> machine.memory().read(address, scalar))
                    .ifPresent(value -> readings.add(new Reading(name, variable.span(), type, value, exactAt(address, type, value))));
        }
        readings.subList(Math.min(start + MOST_PARTS, readings.size()), readings.size()).clear();
    }

    @SuppressWarnings("ReferenceEquality") // UNKNOWN is told by its identity.
    private Optional<Exact> exactAt(long address, Type type, Value value) {
        long low = value instanceof FloatValue floating ? floating.lowWord() : ((IntValue) value).value().longValue();
        return machine.memory().note(address) instanceof Note note && note.cell() == Cell.of(type) && note.low() == low
                ? Optional.of(note.exact()).filter(exact -> exact != Step.UNKNOWN)
                : Exact.of(value);
    }

    private static boolean isCharacter(Type type) {
        return type instanceof Type.Scalar scalar && scalar.kind() == Kind.CHAR;
    }
}
