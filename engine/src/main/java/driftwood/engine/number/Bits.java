package driftwood.engine.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** What all bit patterns have in common. */
final class Bits {
    private Bits() {}

    static void requireFit(Format format, BigInteger bits) {
        if (bits.signum() < 0) {
            throw new IllegalArgumentException("A bit pattern cannot be negative.");
        }
        if (bits.bitLength() > format.width()) {
            throw new IllegalArgumentException("This pattern has " + bits.bitLength() + " bits, but " + format.title()
                    + " has only " + format.width() + ".");
        }
    }

    static BigInteger unsigned(long high, long low) {
        return high == 0 && low >= 0
                ? BigInteger.valueOf(low)
                : new BigInteger(
                        1,
                        ByteBuffer.allocate(2 * Long.BYTES)
                                .putLong(high)
                                .putLong(low)
                                .array());
    }

    static String hex(Value value) {
        String digits = value.bits().toString(16);
        return "0x" + "0".repeat(Math.ceilDiv(value.format().width(), 4) - digits.length()) + digits;
    }
}
