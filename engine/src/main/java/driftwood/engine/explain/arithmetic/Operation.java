package driftwood.engine.explain.arithmetic;

import static java.util.stream.Collectors.joining;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Arithmetic;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.text.input.Excerpt;
import java.util.Arrays;
import java.util.List;

/** The operations that can be worked by hand. */
public enum Operation {
    ADD("add", 2, "a + b"),
    SUBTRACT("sub", 2, "a − b"),
    MULTIPLY("mul", 2, "a × b"),
    DIVIDE("div", 2, "a ÷ b"),
    SQRT("sqrt", 1, "√a"),
    FMA("fma", 3, "a × b + c");

    private static final int ROOT_BITS = 600;

    private final String id;
    private final int arity;
    private final String formula;

    Operation(String id, int arity, String formula) {
        this.id = id;
        this.arity = arity;
        this.formula = formula;
    }

    /**
     * The operation with this id, in any case.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Operation named(String id) {
        return Arrays.stream(values())
                .filter(operation -> operation.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no operation “" + Excerpt.of(id) + "”. The operations are "
                                + Arrays.stream(values()).map(Operation::id).collect(joining(", ")) + "."));
    }

    public String id() {
        return id;
    }

    /**
     * Checks a count of operands.
     *
     * @throws IllegalArgumentException if it is wrong, with a message for the user
     */
    public void requireOperands(int count) {
        if (count != arity) {
            throw new IllegalArgumentException(
                    id + " takes " + arity + (arity == 1 ? " operand" : " operands") + ", not " + count + ".");
        }
    }

    public String symbol() {
        return arity == 2 ? formula.substring(2, 3) : id;
    }

    String formula() {
        return formula;
    }

    /** With these names in place of a, b and c. */
    String formula(List<String> names) {
        return formula.chars()
                .mapToObj(
                        letter -> letter >= 'a' && letter <= 'c' ? names.get(letter - 'a') : Character.toString(letter))
                .collect(joining());
    }

    Result<FloatValue> apply(List<FloatValue> operands, Rounding mode) {
        FloatValue a = operands.getFirst();
        return switch (this) {
            case ADD -> Arithmetic.add(a, operands.get(1), mode);
            case SUBTRACT -> Arithmetic.subtract(a, operands.get(1), mode);
            case MULTIPLY -> Arithmetic.multiply(a, operands.get(1), mode);
            case DIVIDE -> Arithmetic.divide(a, operands.get(1), mode);
            case SQRT -> Arithmetic.sqrt(a, mode);
            case FMA -> Arithmetic.fma(a, operands.get(1), operands.get(2), mode);
        };
    }

    /** The result before rounding, for operands that have one. A root has far more bits than any format. */
    Rational unrounded(List<Rational> operands) {
        Rational a = operands.getFirst();
        return switch (this) {
            case ADD -> a.add(operands.get(1));
            case SUBTRACT -> a.subtract(operands.get(1));
            case MULTIPLY -> a.multiply(operands.get(1));
            case DIVIDE -> a.divide(operands.get(1));
            case FMA -> a.multiply(operands.get(1)).add(operands.get(2));
            case SQRT -> {
                int place = a.signum() == 0 ? 0 : a.floorLog2() / 2 - ROOT_BITS;
                yield Rational.of(a.scaleB(-2 * place).numerator().sqrt()).scaleB(place);
            }
        };
    }
}
