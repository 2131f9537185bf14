package driftwood.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    /** On the module path, so that the example can reach only what is exported. */
    @Test
    void theManualsExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*// (.*?)\n.*?)```")
                .matcher(Files.readString(Path.of("../docs/library.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        String modules = "target/classes" + File.pathSeparator
                + Path.of(BigDecimalMath.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--module-path",
                        modules,
                        "--add-modules",
                        "driftwood.engine",
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(example.group(2));
    }
}
