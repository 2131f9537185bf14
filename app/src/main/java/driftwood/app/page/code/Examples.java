package driftwood.app.page.code;

import driftwood.app.theme.Assets;
import driftwood.engine.explain.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The bundled programs, as {@code assets/examples/index.txt} lists them. */
final class Examples {
    static final String FIRST = "scale-and-truncate.cpp";

    /** A file, and the uptime that it needs. */
    record Example(String group, String file, String uptime) {
        String title() {
            return Words.sentence(file.substring(0, file.indexOf('.')).replace('-', ' '))
                    .replace(".", "");
        }
    }

    static final List<Example> ALL = Assets.index("examples").entrySet().stream()
            .flatMap(group -> group.getValue().stream()
                    .map(line -> line.split(" ", 2))
                    .map(words -> new Example(group.getKey(), words[0], words.length > 1 ? words[1] : "0s")))
            .toList();

    private Examples() {}

    /** Read only if something is about to replace the editor's text. */
    private static final class Sources {
        static final Set<String> ALL_TEXTS =
                ALL.stream().map(example -> source(example.file())).collect(Collectors.toUnmodifiableSet());
    }

    static boolean isUntouched(String source) {
        return Sources.ALL_TEXTS.contains(source);
    }

    /** Without the line that tells the tests what to expect. */
    static String source(String file) {
        return Assets.text("examples/" + file).replaceAll("(?m)^// warns:.*\n", "");
    }
}
