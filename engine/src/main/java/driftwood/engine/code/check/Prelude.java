package driftwood.engine.code.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The part of the library that is written in C++, in {@code prelude.hpp}. A function is parsed when it is called. */
final class Prelude {
    private static final Pattern FUNCTION_NAME = Pattern.compile("(\\w+)\\(");

    private Prelude() {}

    /** Loaded only by programs that call for it. */
    private static final class Sources {
        static final Map<String, String> BY_NAME = Arrays.stream(read("prelude.hpp")
                        .replaceAll("(?m)^//.*\n", "")
                        .strip()
                        .split("\n\n+"))
                .collect(Collectors.toUnmodifiableMap(Prelude::nameOf, text -> text));
    }

    /** The source of all overloads of a name. Member functions are named {@code member_size} and so on. */
    static Optional<String> source(String name) {
        return Optional.ofNullable(Sources.BY_NAME.get(name));
    }

    /** A resource whose lines each start with a key. The rest, from the space or bracket after it, is the value. */
    static Map<String, String> table(String resource) {
        Map<String, String> table = new HashMap<>();
        for (String line : read(resource).split("\n", -1)) {
            int end = line.replace('(', ' ').indexOf(' ');
            if (end > 0 && line.charAt(0) != '#') {
                table.put(line.substring(0, end), line.substring(end) + " ");
            }
        }
        return table;
    }

    private static String nameOf(String paragraph) {
        return FUNCTION_NAME
                .matcher(paragraph)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String read(String resource) {
        try (InputStream in = requireNonNull(Prelude.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
