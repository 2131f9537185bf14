package driftwood.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAndCodeCommandsTest {
    @Test
    void runAnswersForEachPlatform() {
        Console console = Console.feed(
                "double x = 0.7;\nprintf(\"%d\", (int) (x * 1000));", "run --json --platform x86-64 --platform x87 -");
        assertThat(console.at("output")).containsExactly("700", "699");
        assertThat(console.at("warnings").get(1)).contains("\"kind\":\"truncation\",\"line\":2");
        assertThat(console.status()).isZero();
    }

    @Test
    void aRejectedProgramGivesItsPlace() {
        Console console = Console.feed("int a = 1;\nint b = c;", "run --json -");
        assertThat(console.at("error.line")).containsExactly("2");
        assertThat(console.at("error.column")).containsExactly("9");
        assertThat(console.status()).isEqualTo(1);
    }

    @Test
    void theUptimeMovesSimulatedTime() {
        assertThat(Console.feed("printf(\"%lu\", millis() / 1000);", "run --json --platform avr --uptime 50d -")
                        .at("output"))
                .containsExactly(Long.toString((50L * 86_400_000 - (1L << 32)) / 1000));
    }

    @Test
    void durationKeepsItsContract() {
        assertThat(Console.run("duration --json -2500 --from int64:ms --to int64:s")
                        .out())
                .startsWith(
                        "{\"cast\":\"-2\",\"floor\":\"-3\",\"ceil\":\"-2\",\"round\":\"-2\",\"exact\":\"-2.5\",\"implicit\":false,\"warnings\":[{\"kind\":\"truncation\"");
    }

    @ParameterizedTest
    @CsvSource({
        "5ms --to 0/1, is zero",
        "5ms --to -1/2, is negative",
        "5parsecs --to s, no unit “parsecs”",
        "300 --from int8:s --to s, does not fit"
    })
    void aRefusedDurationNamesTheCause(String arguments, String cause) {
        Console console = Console.run("duration " + arguments);
        assertThat(console.err()).contains(cause);
        assertThat(console.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "int32:s, 2038-01-19T03:14:08Z",
        "uint32:s --epoch 1900-01-01, 2036-02-07T06:28:16Z",
        "uint10:wk --epoch 2019-04-07, 2038-11-21T00:00:00Z",
        "int64:ns, 2262-04-11T23:47:16.854775808Z"
    })
    void wrapGivesThePublishedDates(String arguments, String date) {
        assertThat(Console.run("wrap --json " + arguments).at("wrapsAt")).containsExactly(date);
    }
}
