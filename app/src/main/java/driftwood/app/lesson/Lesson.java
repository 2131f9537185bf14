package driftwood.app.lesson;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A guided demonstration. */
public record Lesson(String title, List<Step> steps) {
    /** What is said, and the page that is shown meanwhile, if any. */
    public record Step(String heading, List<Block> blocks, Optional<Setting> setting) {}

    /** A page and its dials, as written at a line of the file. */
    public record Setting(String page, Map<String, Dial> dials, int line) {
        public Map<String, String> values() {
            return dials.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, entry -> entry.getValue().value()));
        }
    }

    /** One dial's value. */
    public record Dial(String value, int line) {}

    /** A paragraph, an item of a list, or a listing. */
    public record Block(Kind kind, List<Run> runs) {
        /** How it is set. */
        public enum Kind {
            PARAGRAPH,
            ITEM,
            LISTING
        }

        public String text() {
            return runs.stream().map(Run::text).collect(joining());
        }
    }

    /** Text in one style. */
    public record Run(String text, Style style) {}

    /** How a run is set. */
    public enum Style {
        PLAIN,
        STRONG,
        CODE
    }

    /** A mistake in a lesson, for the teacher who wrote it. */
    public static IllegalArgumentException mistake(int line, String what) {
        return new IllegalArgumentException("Line " + line + ": " + what);
    }
}
