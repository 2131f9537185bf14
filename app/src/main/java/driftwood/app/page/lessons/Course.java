package driftwood.app.page.lessons;

import driftwood.app.theme.Assets;
import driftwood.engine.text.input.Excerpt;
import java.util.List;

/** The bundled lessons, in the order of {@code assets/lessons/index.txt}. */
final class Course {
    /** A lesson's file is its name with {@code .md}. */
    record Entry(String group, String name) {
        String markdown() {
            return Assets.text("lessons/" + name + ".md");
        }

        String title() {
            return markdown().lines().findFirst().orElseThrow().substring("# ".length());
        }
    }

    static final List<Entry> ALL = Assets.index("lessons").entrySet().stream()
            .flatMap(group -> group.getValue().stream().map(name -> new Entry(group.getKey(), name)))
            .toList();

    private Course() {}

    /**
     * By name, or by number from 1.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static Entry find(String name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name) || name.equals(String.valueOf(ALL.indexOf(entry) + 1)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no lesson “" + Excerpt.of(name)
                        + "”. They are numbered from 1 to " + ALL.size() + "."));
    }
}
