package driftwood.engine.number;

import static driftwood.engine.exact.Rounding.NEAREST_EVEN;
import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Float and double against the processor, on seeded operands that favour the edges. */
class ProcessorTest {
    private static final int ROUNDS = 20_000;
    private static final double[] EDGES = {
        0,
        1,
        0.5,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        Float.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN,
        0x1p31,
        0x1p63
    };

    private final Random random = new Random(3);

    @Test
    void doubles() {
        for (int i = 0; i < ROUNDS; i++) {
            double a = operand();
            double b = random.nextBoolean() ? operand() : a * random.nextDouble(0.5, 2);
            double c = random.nextBoolean() ? operand() : -a * b;
            FloatValue x = FloatValue.of(a);
            FloatValue y = FloatValue.of(b);
            same(Arithmetic.add(x, y, NEAREST_EVEN), FloatValue.of(a + b));
            same(Arithmetic.subtract(x, y, NEAREST_EVEN), FloatValue.of(a - b));
            same(Arithmetic.multiply(x, y, NEAREST_EVEN), FloatValue.of(a * b));
            same(Arithmetic.divide(x, y, NEAREST_EVEN), FloatValue.of(a / b));
            same(Arithmetic.sqrt(x, NEAREST_EVEN), FloatValue.of(Math.sqrt(a)));
            same(Arithmetic.fma(x, y, FloatValue.of(c), NEAREST_EVEN), FloatValue.of(Math.fma(a, b, c)));
            same(Arithmetic.roundToInteger(x, NEAREST_EVEN), FloatValue.of(Math.rint(a)));
            same(Arithmetic.roundToInteger(x, Rounding.DOWN), FloatValue.of(Math.floor(a)));
            same(Arithmetic.roundToInteger(x, Rounding.UP), FloatValue.of(Math.ceil(a)));
            assertThat(Arithmetic.compare(x, y).ordering())
                    .isEqualTo(
                            a < b
                                    ? Ordering.LESS
                                    : a > b ? Ordering.GREATER : a == b ? Ordering.EQUAL : Ordering.UNORDERED);
        }
    }

    @Test
    void floats() {
        for (int i = 0; i < ROUNDS; i++) {
            float a = floatOperand();
            float b = random.nextBoolean() ? floatOperand() : a * random.nextFloat(0.5f, 2);
            float c = random.nextBoolean() ? floatOperand() : -a * b;
            FloatValue x = FloatValue.of(a);
            FloatValue y = FloatValue.of(b);
            same(Arithmetic.add(x, y, NEAREST_EVEN), FloatValue.of(a + b));
            same(Arithmetic.subtract(x, y, NEAREST_EVEN), FloatValue.of(a - b));
            same(Arithmetic.multiply(x, y, NEAREST_EVEN), FloatValue.of(a * b));
            same(Arithmetic.divide(x, y, NEAREST_EVEN), FloatValue.of(a / b));
            same(Arithmetic.sqrt(x, NEAREST_EVEN), FloatValue.of((float) Math.sqrt(a)));
            same(Arithmetic.fma(x, y, FloatValue.of(c), NEAREST_EVEN), FloatValue.of(Math.fma(a, b, c)));
            if (Float.isFinite(a)) {
                assertThat(x.next()).contains(FloatValue.of(Math.nextUp(a)));
                assertThat(x.previous()).contains(FloatValue.of(Math.nextDown(a)));
            }
        }
    }

    @Test
    void conversions() {
        for (int i = 0; i < ROUNDS; i++) {
            double a = operand();
            float narrow = (float) a;
            long whole = random.nextLong() >> random.nextInt(64);
            IntValue integer = IntFormat.INT64.wrap(BigInteger.valueOf(whole));
            same(Conversions.toFloat(FloatValue.of(a), FloatFormat.BINARY32, NEAREST_EVEN), FloatValue.of(narrow));
            same(Conversions.toFloat(FloatValue.of(narrow), FloatFormat.BINARY64, NEAREST_EVEN), FloatValue.of((double)
                    narrow));
            same(
                    Conversions.toFloat(FloatValue.of(narrow), FloatFormat.BINARY16, NEAREST_EVEN),
                    FloatFormat.BINARY16.fromBits(BigInteger.valueOf(Float.floatToFloat16(narrow) & 0xffff)));
            same(Conversions.toFloat(integer, FloatFormat.BINARY32, NEAREST_EVEN), FloatValue.of((float) whole));
            same(Conversions.toFloat(integer, FloatFormat.BINARY64, NEAREST_EVEN), FloatValue.of((double) whole));
            // Java saturates and gives 0 for NaN, as the engine's conversion does.
            assertThat(Conversions.toInteger(FloatValue.of(a), IntFormat.INT32, Rounding.TOWARD_ZERO)
                            .value()
                            .value())
                    .isEqualTo((int) a);
            assertThat(Conversions.toInteger(FloatValue.of(a), IntFormat.INT64, Rounding.TOWARD_ZERO)
                            .value()
                            .value())
                    .isEqualTo((long) a);
            assertThat(Conversions.toInteger(integer, IntFormat.INT16, NEAREST_EVEN)
                            .value()
                            .value())
                    .isEqualTo((short) whole);
            assertThat(Conversions.toInteger(integer, IntFormat.UINT32, NEAREST_EVEN)
                            .value()
                            .value())
                    .isEqualTo(whole & 0xffffffffL);
        }
    }

    private double operand() {
        double magnitude = switch (random.nextInt(4)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> EDGES[random.nextInt(EDGES.length)] * random.nextDouble(0.25, 4);
            case 2 -> Math.scalb((double) random.nextInt(1 << 12), random.nextInt(-40, 60));
            default -> Double.longBitsToDouble(random.nextLong());
        };
        return random.nextBoolean() ? magnitude : -magnitude;
    }

    private float floatOperand() {
        return random.nextBoolean() ? (float) operand() : Float.intBitsToFloat(random.nextInt());
    }

    /** Java does not say which NaN an operation gives. */
    private static void same(Result<FloatValue> actual, FloatValue wanted) {
        if (!(wanted.isNaN() && actual.value().isNaN())) {
            assertThat(actual.value()).isEqualTo(wanted);
        }
    }
}
