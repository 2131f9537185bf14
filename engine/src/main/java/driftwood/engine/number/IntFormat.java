package driftwood.engine.number;

import java.math.BigInteger;
import java.util.List;

/** A two's-complement or unsigned integer type. */
public enum IntFormat implements Format {
    INT8(8, true),
    INT16(16, true),
    INT32(32, true),
    INT64(64, true),
    UINT8(8, false),
    UINT16(16, false),
    UINT32(32, false),
    UINT64(64, false);

    static final List<IntFormat> NAMED = List.of(values());

    private final int width;
    private final boolean signed;

    IntFormat(int width, boolean signed) {
        this.width = width;
        this.signed = signed;
    }

    /**
     * The format of 8, 16, 32 or 64 bits.
     *
     * @throws IllegalArgumentException for another width
     */
    public static IntFormat of(int width, boolean signed) {
        for (IntFormat format : NAMED) {
            if (format.width == width && format.signed == signed) {
                return format;
            }
        }
        throw new IllegalArgumentException("There is no integer format of " + width + " bits.");
    }

    @Override
    public String id() {
        return (signed ? "int" : "uint") + width;
    }

    @Override
    public String title() {
        return id();
    }

    @Override
    public int width() {
        return width;
    }

    public boolean signed() {
        return signed;
    }

    public BigInteger min() {
        return signed ? BigInteger.ONE.shiftLeft(width - 1).negate() : BigInteger.ZERO;
    }

    public BigInteger max() {
        return BigInteger.ONE.shiftLeft(signed ? width - 1 : width).subtract(BigInteger.ONE);
    }

    public boolean holds(BigInteger value) {
        return signed ? value.bitLength() < width : value.signum() >= 0 && value.bitLength() <= width;
    }

    /** The value congruent to this one modulo 2^width, as an integer conversion gives it in C++ ([conv.integral]). */
    public IntValue wrap(BigInteger value) {
        BigInteger low = holds(value) ? value : lowBits(value);
        return new IntValue(this, holds(low) ? low : low.subtract(BigInteger.ONE.shiftLeft(width)));
    }

    @Override
    public IntValue fromBits(BigInteger bits) {
        Bits.requireFit(this, bits);
        return wrap(bits);
    }

    BigInteger lowBits(BigInteger value) {
        return value.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
    }

    @Override
    public String toString() {
        return id();
    }
}
