package driftwood.engine.code.eval;

import driftwood.engine.code.types.Term;
import driftwood.engine.code.types.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns terms into nodes, each chosen for its types so that running it decides nothing again. */
final class Compiler {
    final Machine machine;
    final StatementNodes statements = new StatementNodes(this);

    /** The operations compiled so far, by which a loop or a function knows what one pass costs. */
    long operations;

    private final Observer observer;
    private final UnaryOperator<Term> rewrite;
    private final Access access;
    private final ArithmeticNodes arithmetic;
    private final LibraryNodes library;
    private final CallNodes calls;
    private boolean folding;

    Compiler(Machine machine, Observer observer, UnaryOperator<Term> rewrite, boolean usesEnvironment) {
        this.machine = machine;
        this.observer = observer;
        this.rewrite = rewrite;
        access = new Access(this, machine);
        arithmetic = new ArithmeticNodes(this, machine, !usesEnvironment && machine.processor.isPlain());
        library = new LibraryNodes(this, machine);
        calls = new CallNodes(this, machine);
    }

    /** Whether the term being compiled is one that the compiler works out, at nearest-even whatever the mode. */
    boolean isFolding() {
        return folding;
    }

    Node compile(Term original) {
        Term term = rewrite.apply(original);
        return observer.watch(term, node(term), folding);
    }

    Node folding(Term term) {
        boolean outer = folding;
        long before = operations;
        folding = true;
        Node node = compile(term);
        folding = outer;
        operations = before;
        return node;
    }

    private Node node(Term term) {
        return switch (term) {
            case Term.Place place -> access.address(place);
            case Term.Folded folded
            when !observer.equals(Observer.NONE) -> then(folding(folded.term()), constant(folded));
            case Term.Constant constant -> constant(constant);
            case Term.Load load -> access.load(load);
            case Term.Assign assign -> access.assign(assign);
            case Term.Copy copy -> access.copy(copy);
            case Term.Clear clear -> access.clear(clear);
            case Term.Address address -> compile(address.place());
            case Term.PointerTo pointer -> access.pointer(pointer);
            case Term.Offset offset -> access.offset(offset);
            case Term.Retag retag -> compile(retag.operand());
            case Term.Convert convert -> arithmetic.convert(convert);
            case Term.Unary unary -> arithmetic.unary(unary);
            case Term.Binary binary -> arithmetic.binary(binary);
            case Term.Fused fused -> arithmetic.fused(fused);
            case Term.MathCall call -> arithmetic.math(call);
            case Term.Conditional conditional -> conditional(conditional);
            case Term.Sequence sequence -> after(sequence.effects(), sequence.result());
            case Term.Call call -> calls.call(call);
            case Term.Print print -> library.print(print);
            case Term.Builtin builtin -> library.builtin(builtin);
            case Term.Full full -> compile(full.term());
        };
    }

    /** Effects in order, and then a result. */
    Node after(List<Term> effects, Term result) {
        return inOrder(Stream.concat(effects.stream(), Stream.of(result))
                .map(this::compile)
                .toList());
    }

    /** A balanced tree of pairs, since the JIT compiler sees through a captured node but not through an array. */
    static Node inOrder(List<Node> nodes) {
        int half = nodes.size() / 2;
        return nodes.isEmpty()
                ? () -> 0
                : half == 0
                        ? nodes.getFirst()
                        : then(inOrder(nodes.subList(0, half)), inOrder(nodes.subList(half, nodes.size())));
    }

    private static Node then(Node first, Node second) {
        return () -> {
            first.run();
            return second.run();
        };
    }

    private Node constant(Term.Constant constant) {
        long low = constant.low();
        long high = constant.high();
        Machine registers = machine;
        if (constant.type().equals(Type.Tag.VOID) || !Cell.of(constant.type()).isWide()) {
            return () -> low;
        }
        return () -> {
            registers.high = high;
            return low;
        };
    }

    private Node conditional(Term.Conditional conditional) {
        Node condition = compile(conditional.condition());
        if (conditional.condition() instanceof Term.Constant known) {
            return then(condition, compile(known.low() != 0 ? conditional.ifTrue() : conditional.ifFalse()));
        }
        Node ifTrue = compile(conditional.ifTrue());
        Node ifFalse = compile(conditional.ifFalse());
        return () -> condition.run() != 0 ? ifTrue.run() : ifFalse.run();
    }
}
