package driftwood.engine.number;

import java.math.BigInteger;
import java.util.Optional;

/** How NaNs arise and travel (IEEE 754, 6.2). Where the standard leaves a choice, the first NaN operand wins. */
final class NaNs {
    private NaNs() {}

    static Result<FloatValue> invalid(FloatFormat format) {
        return Result.of(format.nan(false), Flag.INVALID);
    }

    /** The result of an operation with a NaN among its operands; empty if there is none. */
    static Optional<Result<FloatValue>> propagate(FloatFormat target, FloatValue... operands) {
        FloatValue first = null;
        boolean signals = false;
        for (FloatValue operand : operands) {
            FloatClass kind = operand.classify();
            if (kind.isUnsupported()) {
                return Optional.of(invalid(target));
            }
            signals |= kind == FloatClass.SIGNALLING_NAN;
            if (first == null && kind.isNaN()) {
                first = operand;
            }
        }
        if (first == null) {
            return Optional.empty();
        }
        FloatValue quiet = quieted(first, target);
        return Optional.of(signals || !quiet.isNaN() ? Result.of(quiet, Flag.INVALID) : Result.of(quiet));
    }

    /** A payload keeps its leading bits, as the conversion instructions of x86 and ARM do. */
    private static FloatValue quieted(FloatValue nan, FloatFormat target) {
        FloatValue plain = target.nan(nan.isNegative());
        if (!hasPayloads(nan.format()) || !hasPayloads(target)) {
            return plain;
        }
        BigInteger payload =
                nan.fraction().shiftLeft(target.fractionBits() - nan.format().fractionBits());
        return target.fromBits(plain.bits().or(payload));
    }

    private static boolean hasPayloads(FloatFormat format) {
        return format.specials() == FloatFormat.Specials.INFINITY_AND_NAN;
    }
}
