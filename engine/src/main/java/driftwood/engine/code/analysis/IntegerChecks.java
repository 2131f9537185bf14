package driftwood.engine.code.analysis;

import driftwood.engine.code.analysis.Findings.Text;
import driftwood.engine.code.analysis.Warning.Kind;
import driftwood.engine.code.syntax.Operator;
import driftwood.engine.code.types.Term;
import driftwood.engine.exact.Rational;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.text.NumberText;
import driftwood.engine.text.input.Excerpt;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** The warnings about integers: overflow, wrapping, and what a conversion to or from one loses. */
final class IntegerChecks {
    private static final int NEAR_MISS_ULPS = 64;

    private final Findings findings;
    private final Remedies remedies;
    private final Replay replay;

    IntegerChecks(Findings findings, Remedies remedies, Replay replay) {
        this.findings = findings;
        this.remedies = remedies;
        this.replay = replay;
    }

    void binary(Term.Binary binary, Step step) {
        if (binary.dropsTicks() && Integers.dropsRemainder(step)) {
            findings.report(
                    Kind.TRUNCATION,
                    step,
                    () -> new Text(
                            "This cast cuts " + Shown.exact(Replay.unrounded(step)) + " ticks to " + Shown.value(step)
                                    + ".",
                            "duration_cast goes toward zero. Say what is meant with floor, ceil or round, or count in double."));
        }
        if (!Integers.overflows(step)) {
            return;
        }
        long count = step.last().low;
        boolean badCount = binary.operator().shifts()
                && (count < 0 || count >= binary.type().format().width());
        Supplier<String> sum = () ->
                Shown.value(step.operands[0]) + " " + binary.operator().symbol() + " " + Shown.value(step.operands[1]);
        if (badCount) {
            findings.report(
                    Kind.SIGNED_OVERFLOW,
                    step,
                    () -> new Text(
                                    sum.get() + " shifts " + Shown.sized(binary.type())
                                            + " by a count that it does not have. That is undefined; here it gives "
                                            + Shown.value(step) + ".",
                                    "Shift a wider type, such as 1ULL.")
                            .with(count >= 0 && count < Long.SIZE ? remedies.widen(step) : Optional.empty())
                            .strongly());
        } else if (binary.type().isSigned()) {
            findings.report(
                    Kind.SIGNED_OVERFLOW,
                    step,
                    () -> new Text(
                                    sum.get() + " is " + Integers.trueResult(step) + ", which does not fit "
                                            + Shown.sized(binary.type()) + ". That is undefined; here it gives "
                                            + Shown.value(step) + ".",
                                    binary.type().size() < Long.BYTES
                                            ? "Widen an operand first: the type that the result is stored in has no say."
                                            : "Use a coarser unit or a floating type, or divide before you multiply.")
                            .with(remedies.widen(step))
                            .strongly());
        } else if (step.exact != null || step.operands[0].exact == null) {
            // Otherwise this wrap has undone an earlier one, as in now - start.
            findings.report(
                    Kind.WRAPAROUND,
                    step,
                    () -> new Text(
                            sum.get() + " is " + Integers.trueResult(step) + ", which wraps to " + Shown.value(step)
                                    + " in " + Shown.sized(binary.type()) + ".",
                            binary.operator() == Operator.ADD
                                    ? "Use a wider type. If this is a deadline, test now - start >= wait, which holds through a wrap."
                                    : binary.operator() == Operator.SUBTRACT
                                            ? "An unsigned difference cannot be negative. Compare first, or subtract in a signed type."
                                            : "Convert to a wider or a floating type before the operation, not after."));
        }
    }

    void negation(Step step) {
        if (step.last().low != 0 && (step.low == step.last().low || !step.type().isSigned())) {
            Supplier<String> message = () -> "The negative of " + Shown.value(step.last()) + " does not fit "
                    + Shown.sized(step.type()) + ", and comes out as " + Shown.value(step) + ".";
            findings.report(
                    step.type().isSigned() ? Kind.SIGNED_OVERFLOW : Kind.WRAPAROUND,
                    step,
                    () -> new Text(message.get(), "Convert to a wider signed type first."));
        }
    }

    void betweenIntegers(Term.Convert convert, Step step) {
        if (!Integers.changes(step)
                || (step.exact == null && step.last().exact != null && convert.cause() != Term.Cause.EXPLICIT)) {
            return;
        }
        Step operand = step.last();
        boolean signLost = Integers.losesSign(step) && convert.cause() != Term.Cause.EXPLICIT;
        if (signLost) {
            findings.report(
                    Kind.SIGN_CONVERSION,
                    step,
                    () -> new Text(
                                    Shown.value(operand) + " becomes " + Shown.value(step) + " when it is converted to "
                                            + convert.type().title() + ".",
                                    "Where signed meets unsigned, unsigned wins. Keep both sides signed.")
                            .strongly());
        } else {
            findings.report(
                    Kind.WRAPAROUND,
                    step,
                    () -> new Text(
                            Shown.value(operand) + " does not fit " + Shown.sized(convert.type()) + ", and wraps to "
                                    + Shown.value(step) + ".",
                            "Only the low bits are kept. Store it in a wider type."));
        }
    }

    void toFloating(Term.Convert convert, Step step) {
        Step operand = step.last();
        if (Integers.hasDivision(operand)) {
            findings.report(Kind.INTEGER_DIVISION, step, () -> {
                Step division = Shadow.divisions(operand)
                        .filter(Integers::dropsRemainder)
                        .findFirst()
                        .orElseThrow();
                return new Text(
                                Shown.value(division.operands[0]) + " / " + Shown.value(division.operands[1])
                                        + " is a division of integers, so it gives " + Shown.value(division) + ", not "
                                        + Shown.exact(Replay.unrounded(division)) + ". It becomes "
                                        + convert.type().title() + " too late.",
                                "Make one operand floating before the division.")
                        .with(remedies.castBeforeDividing(step))
                        .strongly();
            });
        }
        if (!Integers.fitsSignificand(operand, (FloatFormat) convert.type().format())
                || (replay.isControlled()
                        && !step.value().exact().equals(operand.value().exact()))) {
            findings.report(
                    Kind.PRECISION_LOSS,
                    step,
                    () -> new Text(
                            Shown.value(operand) + " has more bits than "
                                    + convert.type().title() + " keeps, and becomes "
                                    + Excerpt.of(NumberText.exact(step.value())) + ".",
                            "Keep it an integer, or use a wider floating type."));
        }
    }

    void fromFloating(Term.Convert convert, Step step) {
        Step operand = step.last();
        Result<?> result = replay.result(step).orElseThrow();
        if (result.has(Flag.INVALID)) {
            findings.report(
                    Kind.OUT_OF_RANGE,
                    step,
                    () -> new Text(
                                    Shown.value(operand) + " does not fit " + Shown.sized(convert.type())
                                            + ". The conversion is undefined; here "
                                            + (step.folded ? "the compiler makes it " : "it gives ") + Shown.value(step)
                                            + ".",
                                    "Check the range first, or convert to a wider type.")
                            .strongly());
        } else if (result.has(Flag.INEXACT)) {
            findings.report(Kind.TRUNCATION, step, () -> truncation(step));
        }
    }

    private Text truncation(Step step) {
        FloatValue value = step.last().floating();
        BigInteger next = step.integer().add(BigInteger.valueOf(value.isNegative() ? -1 : 1));
        Rational gap = Rational.of(next).subtract(value.exact()).abs();
        // In a register the value has more bits than its type, and it is the type's ulps that its author had in mind.
        int bits = step.last().type().hasExcessPrecision()
                ? (step.last().type().size() == Float.BYTES ? Float.PRECISION : Double.PRECISION) - 1
                : value.format().fractionBits();
        boolean nearMiss = gap.compareTo(Rational.of(NEAR_MISS_ULPS).scaleB(value.exponent() - bits)) <= 0
                && gap.compareTo(Rational.of(1, 100)) < 0;
        Text text = new Text(
                        nearMiss
                                ? Shown.value(step.last()) + " is a hair short of " + next
                                        + ", and the conversion cuts it to " + Shown.value(step) + "."
                                : Shown.value(step.last()) + " is cut to " + Shown.value(step) + " when it becomes "
                                        + step.type().title() + ".",
                        "A conversion to an integer goes toward zero. To get the nearest, round first.")
                .with(remedies.roundInstead(step));
        return nearMiss ? text.strongly() : text;
    }
}
