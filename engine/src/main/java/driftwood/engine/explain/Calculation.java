package driftwood.engine.explain;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One operation, with its working. */
public record Calculation(Operation operation, List<FloatValue> operands, Rounding mode, Result<FloatValue> result) {
    private static final int UNROUNDED_DIGITS = 40;

    /** One line of the working. */
    public record Step(String label, String text) {}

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

    public String headline() {
        return "In " + result.value().format().title() + ", " + operation.formula() + " gives "
                + Figures.distinct(result.value()) + ".";
    }

    public List<Step> working() {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            describe(Character.toString('a' + i), operands.get(i), steps);
        }
        Optional<Rational> unrounded = unrounded();
        unrounded.ifPresent(exact -> {
            String digits = Figures.rounded(exact, UNROUNDED_DIGITS);
            boolean whole = Rational.of(new BigDecimal(digits)).equals(exact);
            steps.add(new Step(operation.formula(), (whole ? "= " : "≈ ") + digits));
            RoundingTable.Tail.of(result)
                    .ifPresent(tail -> steps.add(new Step(
                            "last bits",
                            tail.kept() + " | " + tail.discarded() + " (guard, round, sticky) → " + tail.rounded())));
            steps.add(new Step("rounding", RoundingTable.reason(result, mode)));
        });
        describe("result", result.value(), steps);
        unrounded
                .flatMap(exact -> Deviation.of(result.value(), exact))
                .ifPresent(off -> steps.add(new Step("error", off.describe())));
        steps.add(new Step("flags", Words.of(result.flags())));
        return steps;
    }

    private Optional<Rational> unrounded() {
        boolean real = operands.stream().allMatch(Value::isFinite)
                && !result.has(Flag.INVALID)
                && !result.has(Flag.DIVISION_BY_ZERO);
        return real
                ? Optional.of(
                        operation.unrounded(operands.stream().map(Value::exact).toList()))
                : Optional.empty();
    }

    private static void describe(String label, FloatValue value, List<Step> steps) {
        steps.add(new Step(label, NumberText.shortest(value) + "  (" + value.hex() + ")"));
        steps.add(new Step("", Formula.of(value).toString()));
    }
}
