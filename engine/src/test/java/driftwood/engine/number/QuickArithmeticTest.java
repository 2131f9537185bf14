package driftwood.engine.number;

import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.exact.Rounding;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The path in machine words against rounding the exact rational, with flags, discarded bits and direction. */
class QuickArithmeticTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "half",
                "float",
                "double",
                "x87",
                "quad",
                "custom:5:57",
                "custom:5:58",
                "custom:11:62",
                "custom:9:63",
                "custom:15:64"
            })
    void equalsTheExactPath(String name) {
        FloatFormat format = (FloatFormat) Format.named(name);
        for (int i = 0; i < 6000; i++) {
            Rounding mode = List.of(Rounding.values()).get(i % 5);
            FloatValue a = operand(format);
            FloatValue b = i % 7 == 0 ? a.next().orElseThrow() : operand(format);
            if (b.isFinite() && !a.exact().abs().equals(b.exact().abs())) {
                assertThat(Arithmetic.add(a, b, mode))
                        .isEqualTo(Conversions.toFloat(a.exact().add(b.exact()), format, mode));
                assertThat(Arithmetic.subtract(a, b, mode))
                        .isEqualTo(Conversions.toFloat(a.exact().subtract(b.exact()), format, mode));
                assertThat(Arithmetic.multiply(a, b, mode))
                        .isEqualTo(Conversions.toFloat(a.exact().multiply(b.exact()), format, mode));
                assertThat(Arithmetic.divide(a, b, mode))
                        .isEqualTo(Conversions.toFloat(a.exact().divide(b.exact()), format, mode));
            }
            for (Value source : List.of(
                    operand(FloatFormat.BINARY128),
                    operand(FloatFormat.BINARY32),
                    IntFormat.UINT64.wrap(BigInteger.valueOf(random.nextLong() >> (i % 64))))) {
                assertThat(Conversions.toFloat(source, format, mode))
                        .isEqualTo(Conversions.toFloat(source.exact(), format, mode));
            }
        }
    }

    /** Long runs of ones and zeros provoke the carries and ties that uniform bits never do. */
    private FloatValue operand(FloatFormat format) {
        int bits = format.fractionBits();
        BigInteger fraction = random.nextInt(3) == 0 ? new BigInteger(bits, random) : BigInteger.ZERO;
        for (int runs = random.nextInt(4); runs > 0; runs--) {
            fraction = fraction.xor(
                    BigInteger.ONE.shiftLeft(random.nextInt(bits + 1)).subtract(BigInteger.ONE));
        }
        int spread = random.nextBoolean() ? 2 : 140;
        return format.pack(
                random.nextBoolean(),
                Math.clamp(format.bias() + random.nextInt(-spread, spread), 1, format.topExponentField() - 1),
                fraction);
    }
}
