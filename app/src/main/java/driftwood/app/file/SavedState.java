package driftwood.app.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import driftwood.engine.text.input.Excerpt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The dials of the pages, as a {@code .driftwood} file holds them. docs/window.md gives the format.
 *
 * @param window the theme and the like, which only the last state has
 * @param recent paths, which only the last state has
 */
public record SavedState(
        String page, Map<String, Map<String, String>> pages, Map<String, String> window, List<String> recent) {
    public static final String EXTENSION = ".driftwood";

    private static final int VERSION = 1;
    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    /**
     * Reads a file.
     *
     * @throws IOException with a message for the user
     */
    public static SavedState read(Path file) throws IOException {
        String text = TextFile.read(file);
        try {
            JsonObject json = member(GSON.fromJson(text, JsonElement.class), "The contents", JsonElement::isJsonObject)
                    .getAsJsonObject();
            String version = string(json.get("driftwood"), "The format version");
            if (!version.equals(String.valueOf(VERSION))) {
                throw new IOException(file
                        + (version.matches("[1-9]\\d*")
                                ? " is from a newer Driftwood: its format is " + version + ", and this one reads up to "
                                        + VERSION + "."
                                : " is damaged. Its format version is not a whole number from 1."));
            }
            Map<String, Map<String, String>> pages = new LinkedHashMap<>();
            member(json.get("pages"), "“pages”", JsonElement::isJsonObject)
                    .getAsJsonObject()
                    .asMap()
                    .forEach((id, dials) -> pages.put(id, strings(dials, id)));
            return new SavedState(
                    string(json.get("page"), "“page”"),
                    pages,
                    json.has("window") ? strings(json.get("window"), "window") : Map.of(),
                    json.has("recent")
                            ? member(json.get("recent"), "“recent”", JsonElement::isJsonArray)
                                    .getAsJsonArray()
                                    .asList()
                                    .stream()
                                    .map(path -> string(path, "A recent file"))
                                    .toList()
                            : List.of());
        } catch (JsonParseException notJson) {
            Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(notJson.getMessage()));
            throw new IOException(
                    file + " is damaged. It is not valid JSON" + (line.find() ? " at " + line.group() : "") + ".",
                    notJson);
        } catch (IllegalArgumentException misshapen) {
            throw new IOException(file + " is damaged. " + misshapen.getMessage(), misshapen);
        }
    }

    /**
     * Writes atomically, and never over a file that this version cannot read.
     *
     * @throws IOException with a message for the user
     */
    public void write(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            try {
                read(file);
            } catch (IOException unreadable) {
                throw new IOException(
                        unreadable.getMessage() + " It was left as it is; save under another name.", unreadable);
            }
        }
        JsonObject json = new JsonObject();
        json.addProperty("driftwood", VERSION);
        json.addProperty("page", page);
        json.add("pages", GSON.toJsonTree(pages));
        if (!window.isEmpty() || !recent.isEmpty()) {
            json.add("window", GSON.toJsonTree(window));
            json.add("recent", GSON.toJsonTree(recent));
        }
        ByteBuffer bytes = UTF_8.encode(GSON.toJson(json) + "\n");
        if (bytes.remaining() > TextFile.LIMIT) {
            throw new IOException("The state was not saved, as it is over the limit of 1 MB.");
        }
        AtomicFile.write(file, bytes);
    }

    private static Map<String, String> strings(JsonElement object, String name) {
        Map<String, String> values = new LinkedHashMap<>();
        member(object, "“" + Excerpt.of(name) + "”", JsonElement::isJsonObject)
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> values.put(key, string(value, "“" + Excerpt.of(key) + "”")));
        return values;
    }

    private static String string(@Nullable JsonElement element, String name) {
        return member(element, name, JsonElement::isJsonPrimitive).getAsString();
    }

    private static JsonElement member(@Nullable JsonElement element, String name, Predicate<JsonElement> isRight) {
        if (element == null || !isRight.test(element)) {
            throw new IllegalArgumentException(name + " is missing, or not what Driftwood writes.");
        }
        return element;
    }
}
