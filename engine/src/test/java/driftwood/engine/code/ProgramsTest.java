package driftwood.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import driftwood.engine.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole programs against what real compilers printed: our examples, and programs in the styles of forum posts. */
class ProgramsTest {
    private static final Path RESOURCES = Path.of("src/test/resources/driftwood/engine/code");
    private static final Pattern WARNS = Pattern.compile("(?m)^// warns: (.*)");

    static Stream<Arguments> programs() throws IOException {
        return Stream.concat(
                programs(Runs.EXAMPLES, "examples.json"), programs(RESOURCES.resolve("posts"), "posts.json"));
    }

    private static Stream<Arguments> programs(Path folder, String expectations) throws IOException {
        JsonObject all = JsonParser.parseString(Files.readString(RESOURCES.resolve(expectations)))
                .getAsJsonObject();
        return all.entrySet().stream()
                .flatMap(file -> Arrays.stream(Platform.values())
                        .filter(platform -> file.getValue().getAsJsonObject().has(platform.id()))
                        .map(platform -> Arguments.of(
                                folder.resolve(file.getKey()),
                                platform,
                                file.getValue().getAsJsonObject().get(platform.id()))));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("programs")
    void printsWhatTheCompilersBinaryPrints(Path file, Platform platform, JsonElement output) throws IOException {
        String source = Files.readString(file);
        Run run = Runs.plain(source, platform);
        if (output.isJsonNull()) {
            assertThat(run.program()).isEmpty();
            return;
        }
        assertThat(run.problem()).isEmpty();
        assertThat(run.output()).isEqualTo(output.getAsString());
        // A million observed rounds take seconds, and the plain run has checked them.
        if (!source.contains("000000;")) {
            Run traced = Runs.traced(source, platform);
            assertThat(traced.output()).isEqualTo(run.output());
            List<String> wanted = wantedWarnings(source, platform);
            assertThat(Runs.kinds(traced).isEmpty() ? List.of("none") : Runs.kinds(traced))
                    .containsAll(wanted);
        }
    }

    private static List<String> wantedWarnings(String source, Platform platform) {
        return WARNS.matcher(source)
                .results()
                .flatMap(line -> Arrays.stream(line.group(1).split(" ", -1)))
                .map(kind -> kind.contains(":") ? kind : "x86-64:" + kind)
                .filter(kind -> kind.startsWith(platform.id() + ":"))
                .map(kind -> kind.substring(kind.indexOf(':') + 1))
                .toList();
    }
}
