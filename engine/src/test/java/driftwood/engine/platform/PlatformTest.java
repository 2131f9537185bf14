package driftwood.engine.platform;

import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.text.NumberText;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    private static final List<String> TARGETS =
            List.of("int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    @ParameterizedTest
    @CsvFileSource(resources = "casts.txt", delimiter = ' ')
    void castsAsTheRealToolchainDoes(ArgumentsAccessor line) {
        Platform platform = Platform.valueOf(line.getString(0));
        FloatFormat source = switch (line.getString(1)) {
            case "float" -> FloatFormat.BINARY32;
            case "double" -> platform.doubleFormat();
            default -> platform.longDoubleFormat();
        };
        FloatValue value = NumberText.read(line.getString(2), source, Rounding.NEAREST_EVEN)
                .value();
        assertThat(TARGETS.stream()
                        .map(target -> platform.cast(value, (IntFormat) Format.named(target))
                                .bits()
                                .toString(16)))
                .isEqualTo(line.toList().subList(3, line.size()));
    }

    @ParameterizedTest
    @CsvSource({
        "3e9, INT32, 0x80000000",
        "-1, UINT32, 0xffffffff",
        "1e19, UINT64, 0x8ac7230489e80000",
        "1e20, UINT64, 0x8000000000000000"
    })
    void windowsFollowsItsDocumentation(double value, IntFormat target, String hex) {
        assertThat(Platform.WINDOWS.cast(FloatValue.of(value), target).hex()).isEqualTo(hex);
    }
}
