package driftwood.engine.number;

import static driftwood.engine.exact.Rounding.NEAREST_EVEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import driftwood.engine.exact.Discarded;
import driftwood.engine.exact.Rational;
import driftwood.engine.text.NumberText;
import java.math.BigInteger;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published facts about the formats, and their odd corners. */
class EncodingsTest {
    @ParameterizedTest
    @CsvSource({
        "binary16, 65504, 2^-24",
        "bfloat16, (2-2^-7)*2^127, 2^-133",
        "tf32, (2-2^-10)*2^127, 2^-136",
        "x87, (2-2^-63)*2^16383, 2^-16445",
        "binary128, (2-2^-112)*2^16383, 2^-16494",
        "e5m2, 57344, 2^-16",
        "e4m3, 448, 2^-9",
        "e3m2, 28, 0.0625",
        "e2m3, 7.5, 0.125",
        "e2m1, 6, 0.5"
    })
    void limits(String name, String largest, String smallest) {
        FloatFormat format = (FloatFormat) Format.named(name);
        assertThat(NumberText.read(largest, format, NEAREST_EVEN)).isEqualTo(Result.of(format.largest(false)));
        assertThat(NumberText.read(smallest, format, NEAREST_EVEN))
                .isEqualTo(Result.of(format.fromBits(BigInteger.ONE)));
    }

    @ParameterizedTest
    @CsvSource({
        "e5m2, 61439.9, 0x7b",
        "e5m2, 61440, 0x7c",
        "e4m3, 464, 0x7e",
        "e4m3, 464.01, 0x7f",
        "e4m3, -inf, 0xff",
        "e2m1, 1e9, 0x7",
        "e3m2, -inf, 0x3f",
        "tf32, 1, 0x1fc00",
        "x87, 1, 0x3fff8000000000000000",
        "x87, inf, 0x7fff8000000000000000",
        "x87, nan, 0x7fffc000000000000000",
        "x87, 0.1, 0x3ffbcccccccccccccccd",
        "x87, pi, 0x4000c90fdaa22168c235",
        "binary128, pi, 0x4000921fb54442d18469898cc51701b8"
    })
    void encodings(String name, String text, String hex) {
        assertThat(NumberText.read(text, (FloatFormat) Format.named(name), NEAREST_EVEN)
                        .value()
                        .hex())
                .isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "3fff4000000000000000, UNNORMAL",
        "00010000000000000000, UNNORMAL",
        "7fff0000000000000000, PSEUDO_INFINITY",
        "7fff4000000000000000, PSEUDO_NAN"
    })
    void unsupportedX87EncodingsAreInvalidOperands(String hex, FloatClass kind) {
        FloatValue odd = bits(FloatFormat.X87, hex);
        assertThat(odd.classify()).isEqualTo(kind);
        assertThat(Arithmetic.add(odd, FloatFormat.X87.zero(false), NEAREST_EVEN))
                .isEqualTo(Result.of(FloatFormat.X87.nan(false), Flag.INVALID));
        assertThat(Arithmetic.compare(odd, odd)).isEqualTo(new Comparison(Ordering.UNORDERED, Set.of(Flag.INVALID)));
    }

    @Test
    void aPseudoDenormalCountsAsIfItsExponentWereOne() {
        FloatValue odd = bits(FloatFormat.X87, "00008000000000000001");
        assertThat(odd.classify()).isEqualTo(FloatClass.PSEUDO_DENORMAL);
        assertThat(Arithmetic.add(odd, FloatFormat.X87.zero(false), NEAREST_EVEN)
                        .value()
                        .hex())
                .isEqualTo("0x00018000000000000001");
        assertThat(odd.next().orElseThrow().hex()).isEqualTo("0x00018000000000000002");
    }

    @Test
    void aNaNKeepsItsPayloadAndBecomesQuiet() {
        FloatValue signalling = bits(FloatFormat.BINARY32, "ff800123");
        assertThat(Arithmetic.multiply(FloatValue.of(2f), signalling, NEAREST_EVEN))
                .isEqualTo(Result.of(bits(FloatFormat.BINARY32, "ffc00123"), Flag.INVALID));
        assertThat(Conversions.toFloat(signalling, FloatFormat.BINARY64, NEAREST_EVEN))
                .isEqualTo(Result.of(bits(FloatFormat.BINARY64, "fff8002460000000"), Flag.INVALID));
        assertThat(Conversions.toFloat(bits(FloatFormat.BINARY32, "7fe00001"), FloatFormat.BINARY16, NEAREST_EVEN))
                .isEqualTo(Result.of(bits(FloatFormat.BINARY16, "7f00")));
    }

    @Test
    void aResultTellsWhatWasDiscarded() {
        // 0.1 is 1.10011001100110011001100 1100… × 2^-4.
        Result<FloatValue> tenth = Conversions.toFloat(Rational.of(1, 10), FloatFormat.BINARY32, NEAREST_EVEN);
        assertThat(tenth.discarded()).isEqualTo(new Discarded(true, true, true));
        assertThat(tenth.direction()).isEqualTo(1);
        Result<FloatValue> tie = Conversions.toFloat(Rational.of(-16_777_217), FloatFormat.BINARY32, NEAREST_EVEN);
        assertThat(tie.discarded()).isEqualTo(new Discarded(true, false, false));
        assertThat(tie.direction()).isEqualTo(1);
    }

    @Test
    void customFormatsNameTheirLimits() {
        assertThatThrownBy(() -> Format.named("custom:21:3")).hasMessageContaining("2 to 20 exponent bits");
        assertThatThrownBy(() -> Format.named("custom:5:237")).hasMessageContaining("1 to 236 fraction bits");
    }

    private static FloatValue bits(FloatFormat format, String hex) {
        return format.fromBits(new BigInteger(hex, 16));
    }
}
