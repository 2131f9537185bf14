package driftwood.engine.text.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.text.NumberText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "  +1.5 "       | 1.5
            −2.5            | -2.5
            1_000           | 1000
            1'000           | 1000
            1’000.5         | 1000.5
            1 000 000       | 1000000
            1\u202f000,25   | 1000.25
            1,000,000.5     | 1000000.5
            1.000.000,5     | 1000000.5
            1.000.000       | 1000000
            12,34,567       | 1234567
            1,234.5         | 1234.5
            1.234           | 1.234
            0,1             | 0.1
            0,123           | 0.123
            1234,567        | 1234.567
            3.141 592 6     | 3.1415926
            .5              | 0.5
            5.              | 5
            1E5             | 1e5
            1.0D+03         | 1000
            bits:0 01111111 10000000000000000000000 as float | 1.5
            1.5×10^3        | 1500
            1.5 x 10^-3     | 0.0015
            6.02·10²³       | 6.02e23
            10⁻³            | 0.001
            1/2*10^3        | 500
            0x1.8p3         | 12
            0X1.8P-1F       | 0.75
            0x3F800000      | 1065353216
            0x10f           | 271
            0b1010 1010     | 170
            0o17            | 15
            010             | 10
            1/4             | 0.25
            2^53+2          | 9007199254740994
            2**10           | 1024
            -2^2            | -4
            2^3^2           | 512
            (1+2)*3;        | 9
            0.1f            | 0.1
            10ULL           | 10
            1.5L            | 1.5
            １２.５          | 12.5
            \ufeff7         | 7
            -0              | -0.0
            -0.0e5          | -0.0
            ∞               | Infinity
            -INFINITY       | -Infinity
            NaN             | NaN
            PI              | 3.141592653589793
            e               | 2.718281828459045
            -π/2            | -1.5707963267948966
            FLT_MAX         | 3.4028234663852886e38
            dbl_epsilon     | 2.220446049250313e-16
            DBL_TRUE_MIN    | 4.9e-324
            UINT64_MAX      | 18446744073709551615
            INT_MIN         | -2147483648
            1e999999999999  | Infinity
            -1e-999999999999 | -0.0
            0e999999999999  | 0
            2^999999999999  | Infinity
            3×10^-99999999999999999999 | 0
            (-1)^99999999999999999999 | -1
            BITS: 3FF0 0000 0000 0000 | 1
            bits:1          | 4.9e-324
            bits:0b0 01111 0000000000 as half | 1
            bits:0x0b000000 as float | 0x1p-105
            bits:ff as int8 | -1
            """)
    void reads(String text, String value) {
        assertThat(NumberText.read(text, FloatFormat.BINARY64, Rounding.NEAREST_EVEN)
                        .value())
                .isEqualTo(FloatValue.of(Double.parseDouble(value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " "             | Type a number
            abc             | “abc” is not a number
            1.2.3           | separators
            1,2,3           | separators
            1 2             | separators
            1__0            | separators
            1.000,000.5     | separators
            .               | no digits
            1e              | exponent
            0x              | hexadecimal digits
            0b102           | binary digits
            1.5u            | for integers
            12px            | “px” does not belong
            1+              | missing after
            (1              | “)” is missing
            1/0             | division by zero
            0^-1            | negative power
            2^0.5           | whole number
            inf-inf         | stand alone
            bits:           | hexadecimal digits
            bits:3g         | “g” is not
            bits:fff as e4m3 | 12 bits
            bits:1 as real  | no format
            1e999999999/1e999999998 | too many digits
            7^150000/3^250000 | too many digits
            """)
    void refusesAndNamesTheCause(String text, String cause) {
        assertThatThrownBy(() -> Input.read(text))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLoneCommaBeforeThreeDigitsOffersBothReadings() {
        assertThatThrownBy(() -> Input.read("-1,234"))
                .isInstanceOfSatisfying(
                        UnreadableException.class,
                        refused -> assertThat(refused.suggestions())
                                .extracting(Suggestion::input)
                                .containsExactly("-1234", "-1.234"))
                .hasMessageContaining("ambiguous");
    }

    @Test
    void limitsAreNamed() {
        assertThat(Input.read("0." + "3".repeat(19_998))
                        .quantity()
                        .toFloat(FloatFormat.BINARY64, Rounding.NEAREST_EVEN)
                        .value())
                .isEqualTo(FloatValue.of(1.0 / 3));
        assertThatThrownBy(() -> Input.read("1".repeat(20_001))).hasMessageContaining("20,000");
        assertThatThrownBy(() -> Input.read("(".repeat(10_000))).hasMessageContaining("200 deep");
        assertThatThrownBy(() -> Input.read("2^".repeat(9_000) + "2")).hasMessageContaining("200 deep");
    }

    @Test
    void aNumberBeyondReachStillRoundsByItsMode() {
        assertThat(NumberText.read("1e-999999999999", FloatFormat.BINARY32, Rounding.UP)
                        .value())
                .isEqualTo(FloatValue.of(Float.MIN_VALUE));
        assertThat(NumberText.read("1e999999999999", FloatFormat.BINARY32, Rounding.DOWN)
                        .value())
                .isEqualTo(FloatValue.of(Float.MAX_VALUE));
    }
}
