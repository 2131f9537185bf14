package driftwood.engine.code.analysis;

import driftwood.engine.code.syntax.Operator;
import driftwood.engine.code.types.Term;
import driftwood.engine.number.FloatFormat;
import java.math.BigInteger;

/** Quick questions about steps on integers, which every loop asks at every turn. */
final class Integers {
    private Integers() {}

    /** Whether a binary operation's true result does not fit its type. */
    static boolean overflows(Step step) {
        Operator operator = ((Term.Binary) step.term).operator();
        long a = step.operands[0].low;
        long b = step.operands[1].low;
        if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
            return b < 0
                    || b >= step.type().format().width()
                    || (operator == Operator.SHIFT_LEFT && !trueResult(step).equals(step.integer()));
        }
        if (!operator.isArithmetic()) {
            return false;
        }
        boolean small = a == (int) a && b == (int) b && (step.type().isSigned() || (a | b) >= 0);
        if (!small) {
            return !trueResult(step).equals(step.integer());
        }
        long result = operator.apply(a, b);
        return result != step.low || (result < 0 && !step.type().isSigned());
    }

    /** Of an arithmetic operation, or of a left shift by a count within the width. */
    static BigInteger trueResult(Step step) {
        BigInteger a = step.operands[0].integer();
        BigInteger b = step.operands[1].integer();
        return switch (((Term.Binary) step.term).operator()) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            default -> a.shiftLeft(b.intValue());
        };
    }

    /** Whether a conversion between integers changes the value. */
    static boolean changes(Step conversion) {
        Step operand = conversion.last();
        return operand.low != conversion.low
                || (operand.low < 0
                        && operand.type().isSigned() != conversion.type().isSigned());
    }

    /** Whether a step makes a negative integer unsigned. */
    static boolean losesSign(Step step) {
        Step core = step.core();
        return core.term instanceof Term.Convert
                && !core.type().isSigned()
                && core.last().type().isSigned()
                && !core.last().type().isFloating()
                && core.last().low < 0;
    }

    static boolean fitsSignificand(Step integer, FloatFormat format) {
        long magnitude = integer.type().isSigned() ? Math.abs(integer.low) : integer.low;
        int length = Long.SIZE - Long.numberOfLeadingZeros(magnitude);
        return length - Long.numberOfTrailingZeros(magnitude) <= format.fractionBits() + 1
                && length <= format.bias() + 1;
    }

    static boolean hasDivision(Step step) {
        Term term = step.core().term;
        return !(term instanceof Term.Load || term instanceof Term.Literal)
                && Shadow.divisions(step).anyMatch(Integers::dropsRemainder);
    }

    static boolean dropsRemainder(Step division) {
        long a = division.operands[0].low;
        long b = division.operands[1].low;
        return (division.type().isSigned() ? a % b : Long.remainderUnsigned(a, b)) != 0;
    }
}
