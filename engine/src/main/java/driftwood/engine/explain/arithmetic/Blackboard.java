package driftwood.engine.explain.arithmetic;

import static java.util.stream.Collectors.joining;

import driftwood.engine.exact.Rational;
import driftwood.engine.explain.Deviation;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.RoundingReason;
import driftwood.engine.explain.Words;
import driftwood.engine.explain.arithmetic.BoardLine.Role;
import driftwood.engine.explain.arithmetic.Stage.Kind;
import driftwood.engine.number.Arithmetic;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works a calculation by hand. The discarded bits, the direction and the flags are those of the real operation. */
final class Blackboard {
    private static final int UNROUNDED_DIGITS = 24;

    private final Calculation calculation;
    private final List<FloatValue> operands;
    private final Result<FloatValue> result;
    private final FloatFormat format;
    private final List<Stage> stages = new ArrayList<>();

    Blackboard(Calculation calculation) {
        this.calculation = calculation;
        operands = calculation.operands();
        result = calculation.result();
        format = calculation.format();
    }

    List<Stage> stages() {
        unpack();
        Optional<Rational> exact = calculation.unrounded();
        if (exact.isPresent() && operands.stream().limit(2).noneMatch(FloatValue::isZero)) {
            operate(exact.get());
        } else {
            stages.add(new Stage(Kind.OPERATE, SpecialCases.reason(calculation)));
        }
        stages.add(new Stage(
                Kind.PACK,
                "Sign, exponent plus " + format.bias() + ", and fraction make "
                        + result.value().hex() + ", which is " + Figures.distinct(result.value()) + ".",
                BoardLine.fields(result.value())));
        stages.add(new Stage(
                Kind.FLAGS,
                "Flags raised: " + Words.of(result.flags()) + "."
                        + exact.flatMap(number -> Deviation.of(result.value(), number))
                                .filter(_ -> result.has(Flag.INEXACT))
                                .map(off -> " The result is " + off.describe() + ".")
                                .orElse("")));
        if (calculation.operation() == Operation.FMA) {
            roundTwice();
        }
        return List.copyOf(stages);
    }

    private void unpack() {
        stages.add(new Stage(
                Kind.UNPACK,
                IntStream.range(0, operands.size())
                        .mapToObj(i -> BoardLine.of(name(i), operands.get(i)))
                        .toList(),
                IntStream.range(0, operands.size())
                        .mapToObj(i -> name(i) + " is " + Figures.distinct(operands.get(i)))
                        .collect(joining(", ", "As " + format.title() + " stores them, ", "."))));
    }

    private void operate(Rational exact) {
        Rational a = operands.getFirst().exact();
        Rational b = operands.get(Math.min(1, operands.size() - 1)).exact();
        int exponent = switch (calculation.operation()) {
            case ADD -> sum("a", a, "b", b, exact);
            case SUBTRACT -> sum("a", a, "−b", b.negate(), exact);
            case FMA -> sum("a × b", a.multiply(b), "c", operands.getLast().exact(), exact);
            case MULTIPLY ->
                scaled(
                        exact,
                        a.floorLog2() + b.floorLog2(),
                        "Nothing needs aligning. The exponents of the leading 1s, " + a.floorLog2() + " and "
                                + b.floorLog2() + ", are added.",
                        "The significands are multiplied");
            case DIVIDE ->
                scaled(
                        exact,
                        a.floorLog2() - b.floorLog2(),
                        "Nothing needs aligning. The exponents of the leading 1s, " + a.floorLog2() + " and "
                                + b.floorLog2() + ", are subtracted.",
                        "The significands are divided");
            case SQRT -> {
                int half = Math.floorDiv(a.floorLog2(), 2);
                yield scaled(
                        exact,
                        half,
                        "The exponent must be even, so that it can be halved.",
                        "The root of the significand is taken",
                        line("a", a, 2 * half));
            }
        };
        if (exact.signum() != 0) {
            round(exact, exponent);
        }
    }

    private int scaled(Rational exact, int exponent, String aligning, String operating, BoardLine... aligned) {
        stages.add(new Stage(Kind.ALIGN, aligning, aligned));
        stages.add(new Stage(
                Kind.OPERATE,
                operating + decimal(exact),
                line(calculation.operation().formula(), exact, exponent)));
        return exponent;
    }

    private int sum(String firstName, Rational first, String secondName, Rational second, Rational exact) {
        int secondExponent = second.signum() == 0 ? first.floorLog2() : second.floorLog2();
        int exponent = Math.max(first.floorLog2(), secondExponent);
        int shift = Math.abs(first.floorLog2() - secondExponent);
        int cancelled = exact.signum() == 0 ? format.fractionBits() + 1 : exponent - exact.floorLog2();
        int lastKept = exact.signum() == 0 ? Integer.MAX_VALUE : exponent - format.ulpExponent(exact.floorLog2());
        IntFunction<Role> role = place ->
                place < cancelled && cancelled > 0 ? Role.CANCELLED : place > lastKept ? Role.ABSORBED : Role.KEPT;
        stages.add(new Stage(
                Kind.ALIGN,
                (shift == 0
                                ? "The exponents are equal, so nothing moves."
                                : "The smaller one moves " + places(shift) + " right, so that the exponents match.")
                        + (result.has(Flag.INEXACT) && !result.has(Flag.OVERFLOW)
                                ? " Bits below the result’s last place will be absorbed."
                                : ""),
                BoardLine.of(firstName, first, exponent, format, role),
                BoardLine.of(secondName, second, exponent, format, role)));
        stages.add(new Stage(
                Kind.OPERATE,
                "The two are added" + decimal(exact)
                        + (exact.signum() == 0
                                ? " Every bit cancels."
                                : cancelled > 0
                                        ? " The leading "
                                                + (cancelled == 1 ? "bit cancels." : cancelled + " bits cancel.")
                                        : ""),
                BoardLine.of("sum", exact, exponent, format, role)));
        return exponent;
    }

    private void round(Rational exact, int before) {
        int exponent = Math.max(exact.floorLog2(), format.minExponent());
        int shift = exponent - before;
        stages.add(new Stage(
                Kind.NORMALISE,
                (shift == 0
                                ? "Nothing moves"
                                : "The bits move " + places(Math.abs(shift)) + (shift > 0 ? " right" : " left"))
                        + (exponent > exact.floorLog2()
                                ? ", and the exponent can go no lower: the result is subnormal."
                                : shift == 0
                                        ? ": a single 1 stands before the point."
                                        : ", so that a single 1 stands before the point."),
                BoardLine.of(
                        "",
                        exact,
                        exponent,
                        format,
                        place -> place > format.fractionBits() ? Role.DISCARDED : Role.KEPT)));
        if (!result.has(Flag.OVERFLOW)) {
            Rational kept = Rational.of(
                            exact.cutAt(exponent - format.fractionBits()).kept())
                    .scaleB(exponent - format.fractionBits());
            List<BoardLine.Run> runs = new ArrayList<>(line("", exact.signum() < 0 ? kept.negate() : kept, exponent)
                    .runs());
            runs.set(runs.size() - 1, new BoardLine.Run(" | " + result.discarded(), Role.DISCARDED));
            stages.add(new Stage(
                    Kind.GUARD_BITS,
                    "The fraction keeps " + format.fractionBits()
                            + " bits. Guard and round are the next two; sticky is 1 if any later bit is.",
                    new BoardLine("", runs, Optional.empty())));
        }
        stages.add(
                new Stage(Kind.ROUND, RoundingReason.of(result, calculation.mode()), BoardLine.of("", result.value())));
    }

    private void roundTwice() {
        FloatValue product = Arithmetic.multiply(operands.get(0), operands.get(1), calculation.mode())
                .value();
        FloatValue twice =
                Arithmetic.add(product, operands.get(2), calculation.mode()).value();
        stages.add(new Stage(
                Kind.TWO_ROUNDINGS,
                "Unfused, a × b is first rounded to " + Figures.distinct(product) + ", and the sum is "
                        + (twice.equals(result.value())
                                ? "the same."
                                : Figures.distinct(twice) + ", not " + Figures.distinct(result.value()) + "."),
                BoardLine.of("once", result.value()),
                BoardLine.of("twice", twice)));
    }

    private BoardLine line(String label, Rational number, int exponent) {
        return BoardLine.of(label, number, exponent, format, _ -> Role.KEPT);
    }

    private String decimal(Rational exact) {
        String digits = Figures.rounded(exact, UNROUNDED_DIGITS);
        return ", losing nothing: " + calculation.operation().formula()
                + (Rational.of(new BigDecimal(digits)).equals(exact) ? " = " : " ≈ ") + digits + ".";
    }

    private static String places(int count) {
        return count + (count == 1 ? " place" : " places");
    }

    private static String name(int operand) {
        return Character.toString('a' + operand);
    }
}
