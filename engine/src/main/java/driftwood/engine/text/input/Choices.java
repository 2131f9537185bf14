package driftwood.engine.text.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/** Finds a setting's value by its name, among those that it can have. */
public final class Choices {
    private Choices() {}

    /** Throws {@link IllegalArgumentException}, with a message that lists the values. */
    public static <T> T one(String name, List<T> values, Function<T, String> id, String what) {
        return values.stream()
                .filter(value -> id.apply(value).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no " + what + " “" + Excerpt.of(name)
                        + "”. There are " + values.stream().map(id).collect(joining(", ")) + "."));
    }

    /** The same, with a word for all of them. */
    public static <T> List<T> some(String name, String all, List<T> values, Function<T, String> id, String what) {
        return name.equalsIgnoreCase(all) ? values : List.of(one(name, values, id, what));
    }
}
