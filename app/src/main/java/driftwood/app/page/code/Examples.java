package driftwood.app.page.code;

import driftwood.app.theme.Assets;
import driftwood.engine.explain.Words;
import java.util.ArrayList;
import java.util.List;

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

    private Examples() {}

    static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        String group = "";
        for (String line : Assets.text("examples/index.txt").lines().toList()) {
            String[] words = line.split(" ", 2);
            if (words[0].equals("#")) {
                group = words[1];
            } else {
                examples.add(new Example(group, words[0], words.length > 1 ? words[1] : "0s"));
            }
        }
        return examples;
    }

    /** Without the line that tells the tests what to expect. */
    static String source(String file) {
        return Assets.text("examples/" + file).replaceAll("(?m)^// warns:.*\n", "");
    }
}
