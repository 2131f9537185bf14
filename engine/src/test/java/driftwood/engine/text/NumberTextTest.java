package driftwood.engine.text;

import static driftwood.engine.exact.Rounding.NEAREST_EVEN;
import static driftwood.engine.number.FloatFormat.BINARY16;
import static driftwood.engine.number.FloatFormat.BINARY32;
import static driftwood.engine.number.FloatFormat.BINARY64;
import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.Result;
import driftwood.engine.text.input.Input;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    private final Random random = new Random(4);

    @Test
    void everyHalfReadsBackFromEachOfItsTexts() {
        for (int bits = 0; bits <= 0xffff; bits++) {
            FloatValue value = BINARY16.fromBits(BigInteger.valueOf(bits));
            assertThat(read(Input.textFor(value), BINARY16)).isEqualTo(value);
            if (!value.isNaN()) {
                assertThat(NumberText.read(NumberText.exact(value), BINARY16, NEAREST_EVEN))
                        .isEqualTo(Result.of(value));
                assertThat(read(NumberText.shortest(value), BINARY16)).isEqualTo(value);
                assertThat(read(NumberText.hexFloat(value), BINARY16)).isEqualTo(value);
            }
        }
    }

    @Test
    void doublesAndFloatsPrintAsTheJdkPrintsThem() {
        for (int i = 0; i < 5000; i++) {
            double wide = i % 4 == 0
                    ? Math.scalb(1.0, random.nextInt(-1000, 1000))
                    : Double.longBitsToDouble(random.nextLong(1L << 20, 0x7ffL << 52));
            float narrow = Float.intBitsToFloat(random.nextInt(1 << 10, 0x7f800000));
            assertThat(new BigDecimal(NumberText.shortest(FloatValue.of(wide))))
                    .isEqualByComparingTo(Double.toString(wide));
            assertThat(new BigDecimal(NumberText.shortest(FloatValue.of(narrow))))
                    .isEqualByComparingTo(Float.toString(narrow));
            assertThat(NumberText.exact(FloatValue.of(wide))).isEqualTo(new BigDecimal(wide).toPlainString());
            assertThat(Double.parseDouble(NumberText.hexFloat(FloatValue.of(wide))))
                    .isEqualTo(wide);
        }
    }

    @Test
    void decimalsReadAsTheJdkReadsThem() {
        for (int i = 0; i < 5000; i++) {
            String text = new BigInteger(random.nextInt(1, 200), random) + "." + random.nextInt(1000) + "e"
                    + random.nextInt(-380, 320);
            assertThat(read(text, BINARY64)).isEqualTo(FloatValue.of(Double.parseDouble(text)));
            assertThat(read(text, BINARY32)).isEqualTo(FloatValue.of(Float.parseFloat(text)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "binary64, 4.9e-324, 5e-324",
        "binary64, 1e23, 1e23",
        "binary32, 16777216, 16777216",
        "binary32, 3e9, 3000000000",
        "binary16, 65504, 6.55e4",
        "bfloat16, 2^-133, 9e-41",
        "e2m3, 7.5, 7.5",
        "binary32, -0, -0"
    })
    void shortestTexts(String format, String text, String shortest) {
        assertThat(NumberText.shortest(read(text, (FloatFormat) Format.named(format))))
                .isEqualTo(shortest);
    }

    private static FloatValue read(String text, FloatFormat format) {
        return NumberText.read(text, format, NEAREST_EVEN).value();
    }
}
