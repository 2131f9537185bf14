package driftwood.engine.explain.arithmetic;

import driftwood.engine.explain.Figures;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.util.List;
import java.util.Optional;

/** One operation on stored values, and its result. */
public record Calculation(Operation operation, List<FloatValue> operands, Rounding mode, Result<FloatValue> result) {
    /**
     * Rounds each operand to the format, then operates.
     *
     * @throws IllegalArgumentException if an operand is unreadable or their count is wrong, with a message for the user
     */
    public static Calculation of(Operation operation, List<String> operands, FloatFormat format, Rounding mode) {
        operation.requireOperands(operands.size());
        List<FloatValue> values = operands.stream()
                .map(text -> NumberText.read(text, format, mode).value())
                .toList();
        return new Calculation(operation, values, mode, operation.apply(values, mode));
    }

    public FloatFormat format() {
        return result.value().format();
    }

    public String headline() {
        return "In " + format().title() + ", " + operation.formula() + " gives " + Figures.distinct(result.value())
                + (result.flags().isEmpty() && result.value().isFinite() ? ", with no rounding." : ".");
    }

    /** Where a zero, an infinity or a NaN settles the result, the middle stages are left out. */
    public List<Stage> working() {
        return new Blackboard(this).stages();
    }

    /** The result before rounding, if it is a real number. */
    Optional<Rational> unrounded() {
        boolean real = operands.stream().allMatch(Value::isFinite)
                && !result.has(Flag.INVALID)
                && !result.has(Flag.DIVISION_BY_ZERO);
        return real
                ? Optional.of(
                        operation.unrounded(operands.stream().map(Value::exact).toList()))
                : Optional.empty();
    }
}
