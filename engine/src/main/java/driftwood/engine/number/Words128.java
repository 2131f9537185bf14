package driftwood.engine.number;

/** Unsigned 128-bit integers as pairs of words. Shift counts run from 0 to 127. */
final class Words128 {
    private static final long HALF_WORD = 0xffffffffL;

    private Words128() {}

    static long highOfLeftShift(long high, long low, int count) {
        return count >= 64 ? low << count : high << count | low >>> 1 >>> (63 - count);
    }

    static long lowOfLeftShift(long low, int count) {
        return count >= 64 ? 0 : low << count;
    }

    static long highOfRightShift(long high, int count) {
        return count >= 64 ? 0 : high >>> count;
    }

    static long lowOfRightShift(long high, long low, int count) {
        return count >= 64 ? high >>> count : low >>> count | high << 1 << (63 - count);
    }

    static boolean below(long a, long b) {
        return Long.compareUnsigned(a, b) < 0;
    }

    static boolean below(long aHigh, long aLow, long bHigh, long bLow) {
        return aHigh == bHigh ? below(aLow, bLow) : below(aHigh, bHigh);
    }

    /** high:low ÷ a divisor whose top bit is set and which is above high. Knuth's algorithm D, in half words. */
    static long divide(long high, long low, long divisor) {
        long first = digit(high, low >>> 32, divisor);
        long remainder = (high << 32 | low >>> 32) - first * divisor;
        return first << 32 | digit(remainder, low & HALF_WORD, divisor);
    }

    private static long digit(long leading, long next, long divisor) {
        long top = divisor >>> 32;
        long digit = Long.divideUnsigned(leading, top);
        long rest = leading - digit * top;
        while (rest <= HALF_WORD && (digit > HALF_WORD || below(rest << 32 | next, digit * (divisor & HALF_WORD)))) {
            digit--;
            rest += top;
        }
        return digit;
    }
}
