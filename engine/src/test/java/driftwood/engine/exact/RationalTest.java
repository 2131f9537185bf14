package driftwood.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
    private final Random random = new Random(1);

    @Test
    void arithmeticAgreesWithCrossMultiplication() {
        for (int i = 0; i < 5000; i++) {
            long a = random.nextLong(-1000, 1000);
            long b = random.nextLong(1, 1000);
            long c = random.nextLong(1, 1000) * (random.nextBoolean() ? 1 : -1);
            long d = random.nextLong(1, 1000);
            Rational x = Rational.of(a, b);
            Rational y = Rational.of(c, d);
            assertIs(x.add(y), a * d + c * b, b * d);
            assertIs(x.subtract(y), a * d - c * b, b * d);
            assertIs(x.multiply(y), a * c, b * d);
            assertIs(x.divide(y), a * d, b * c);
            assertIs(y.pow(-2), d * d, c * c);
            assertThat(Integer.signum(x.compareTo(y))).isEqualTo(Long.signum(a * d - c * b));
            assertThat(x.doubleValue()).isEqualTo((double) a / (double) b);
        }
    }

    @Test
    void decimalsComeInLowestTerms() {
        for (int i = 0; i < 2000; i++) {
            long digits = random.nextLong(-500, 500) * (long) Math.pow(5, random.nextInt(12));
            int scale = random.nextInt(15);
            assertIs(Rational.of(BigDecimal.valueOf(digits, scale)), digits, (long) Math.pow(10, scale));
        }
    }

    @ParameterizedTest
    @CsvSource({"NEAREST_EVEN,HALF_EVEN", "NEAREST_AWAY,HALF_UP", "TOWARD_ZERO,DOWN", "UP,CEILING", "DOWN,FLOOR"})
    void roundsAsBigDecimalDoes(Rounding mode, RoundingMode oracle) {
        for (int hundredths = -400; hundredths <= 400; hundredths++) {
            assertThat(Rational.of(hundredths, 100).round(mode))
                    .isEqualTo(BigDecimal.valueOf(hundredths, 2)
                            .setScale(0, oracle)
                            .toBigInteger());
        }
    }

    @Test
    void refusesToDivideByZero() {
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
    }

    private static void assertIs(Rational actual, long numerator, long denominator) {
        long common = BigInteger.valueOf(numerator)
                        .gcd(BigInteger.valueOf(denominator))
                        .longValue()
                * Long.signum(denominator);
        assertThat(List.of(actual.numerator().longValue(), actual.denominator().longValue()))
                .containsExactly(numerator / common, denominator / common);
    }
}
