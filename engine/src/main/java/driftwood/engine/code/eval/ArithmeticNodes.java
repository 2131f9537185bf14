package driftwood.engine.code.eval;

import driftwood.engine.code.syntax.Operator;
import driftwood.engine.code.types.Kind;
import driftwood.engine.code.types.Term;
import driftwood.engine.code.types.Type.Scalar;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** The nodes for operators, conversions and {@code <cmath>}: on the hardware where that is the same, or else in general. */
final class ArithmeticNodes {
    /** A series costs as much as a hundred additions. */
    private static final int TRANSCENDENTAL_COST = 100;

    private final Compiler compiler;
    private final Machine machine;
    private final boolean plain;

    ArithmeticNodes(Compiler compiler, Machine machine, boolean plain) {
        this.compiler = compiler;
        this.machine = machine;
        this.plain = plain;
    }

    /** Where an operation finds its rules. What the compiler folds knows nothing of the processor's switches. */
    private record Unit(Machine machine, Processor processor, boolean folded) {
        Rounding mode() {
            return folded ? Rounding.NEAREST_EVEN : machine.mode;
        }

        long give(Result<?> result) {
            return machine.give(result, !folded);
        }
    }

    Node convert(Term.Convert term) {
        Scalar from = (Scalar) term.operand().type();
        Scalar to = term.type();
        Node operand = compiler.compile(term.operand());
        if (!from.isFloating() && !to.isFloating()) {
            return to.kind() == Kind.BOOL
                    ? () -> operand.run() != 0 ? 1 : 0
                    : IntegerNodes.wrapped(operand, (IntFormat) to.format());
        }
        if (from.format().equals(to.format())) {
            return operand;
        }
        Unit unit = unit();
        LongUnaryOperator general =
                low -> unit.give(unit.processor.convert(from.valueOf(low, machine.high), to, unit.mode(), unit.folded));
        boolean onHardware = plain
                && to.kind() != Kind.BOOL
                && Stream.of(from, to).allMatch(type -> !type.isFloating() || HardwareNodes.handles(type.format()));
        return onHardware
                ? HardwareNodes.convert(from.format(), to.format(), operand, general)
                : () -> general.applyAsLong(operand.run());
    }

    Node unary(Term.Unary term) {
        compiler.operations++;
        Node operand = compiler.compile(term.operand());
        if (term.type().format() instanceof IntFormat format) {
            return term.operator() == '!'
                    ? () -> operand.run() ^ 1
                    : IntegerNodes.wrapped(
                            term.operator() == '-' ? () -> -operand.run() : () -> ~operand.run(), format);
        }
        long sign = 1L << (term.type().format().width() - 1);
        if (term.type().format().width() <= Long.SIZE) {
            return () -> operand.run() ^ sign;
        }
        return () -> {
            long low = operand.run();
            machine.high ^= sign;
            return low;
        };
    }

    Node binary(Term.Binary term) {
        compiler.operations++;
        Node a = compiler.compile(term.left());
        Node b = compiler.compile(term.right());
        Scalar type = (Scalar) term.left().type();
        Operator operator = term.operator();
        if (!type.isFloating()) {
            return IntegerNodes.binary(term, a, b, machine.target.platform());
        }
        Unit unit = unit();
        if (plain && HardwareNodes.handles(type.format())) {
            return HardwareNodes.binary(
                    operator,
                    type.format(),
                    a,
                    b,
                    (x, y) -> unit.give(
                            unit.processor.operate(operator, floating(type, x), floating(type, y), unit.mode())));
        }
        return () -> {
            FloatValue x = floating(type, a.run());
            FloatValue y = floating(type, b.run());
            return operator.compares()
                    ? Processor.holds(operator, unit.processor.compare(x, y)) ? 1 : 0
                    : unit.give(unit.processor.operate(operator, x, y, unit.mode()));
        };
    }

    Node fused(Term.Fused term) {
        compiler.operations += 2;
        Scalar type = term.sum().type();
        Node a = compiler.compile(term.product().left());
        Node b = compiler.compile(term.product().right());
        Node addend = compiler.compile(term.addend());
        boolean addendFirst = !term.productIsLeft();
        Unit unit = unit();
        if (plain && HardwareNodes.handles(type.format())) {
            return HardwareNodes.fused(
                    term,
                    a,
                    b,
                    addend,
                    addendFirst,
                    (x, y, z) -> unit.give(unit.processor.fuse(
                            term, floating(type, x), floating(type, y), floating(type, z), unit.mode())));
        }
        return () -> {
            FloatValue early = addendFirst ? floating(type, addend.run()) : null;
            FloatValue x = floating(type, a.run());
            FloatValue y = floating(type, b.run());
            return unit.give(
                    unit.processor.fuse(term, x, y, early != null ? early : floating(type, addend.run()), unit.mode()));
        };
    }

    Node math(Term.MathCall term) {
        compiler.operations += term.function().isTranscendental() ? TRANSCENDENTAL_COST : 1;
        List<Node> arguments = term.arguments().stream().map(compiler::compile).toList();
        Unit unit = unit();
        Optional<DoubleUnaryOperator> quick = term.function()
                .onProcessor()
                .filter(_ -> plain && HardwareNodes.handles(term.type().format()));
        if (quick.isPresent()) {
            return HardwareNodes.function(
                    quick.get(),
                    term.type().format(),
                    arguments.getFirst(),
                    bits -> unit.give(unit.processor.call(term, List.of(floating(term.type(), bits)), unit.mode())));
        }
        return () -> {
            List<Value> values = new ArrayList<>(arguments.size());
            for (int i = 0; i < arguments.size(); i++) {
                values.add(((Scalar) term.arguments().get(i).type())
                        .valueOf(arguments.get(i).run(), machine.high));
            }
            return unit.give(unit.processor.call(term, values, unit.mode()));
        };
    }

    private Unit unit() {
        return new Unit(machine, machine.processor(compiler.isFolding()), compiler.isFolding());
    }

    /** The value that a node has just given. */
    private FloatValue floating(Scalar type, long low) {
        return (FloatValue) type.valueOf(low, machine.high);
    }
}
