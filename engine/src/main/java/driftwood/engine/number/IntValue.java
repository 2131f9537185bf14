package driftwood.engine.number;

import driftwood.engine.exact.Rational;
import java.math.BigInteger;

/** An integer within the range of its format. */
public record IntValue(IntFormat format, BigInteger value) implements Value {
    public IntValue {
        if (!format.holds(value)) {
            throw new IllegalArgumentException(value + " does not fit " + format.id() + ".");
        }
    }

    @Override
    public BigInteger bits() {
        return format.lowBits(value);
    }

    @Override
    public boolean isFinite() {
        return true;
    }

    @Override
    public Rational exact() {
        return Rational.of(value);
    }
}
