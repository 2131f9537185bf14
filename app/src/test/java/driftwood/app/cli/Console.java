package driftwood.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import driftwood.app.JavaFxDesktop;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** What a command line printed, and its exit status. */
record Console(int status, String out, String err) {
    static Console run(String commandLine) {
        return run(new byte[0], commandLine.split(" "));
    }

    static Console run(byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
        int status = Commands.run(arguments, terminal, new JavaFxDesktop());
        return new Console(status, out.toString(), err.toString());
    }

    static Console feed(String input, String commandLine) {
        return run(input.getBytes(UTF_8), commandLine.split(" "));
    }

    List<JsonObject> lines() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** The text at a dotted path in each line. */
    List<String> at(String path) {
        return lines().stream()
                .map(line -> {
                    JsonElement element = line;
                    for (String key : path.split("\\.", -1)) {
                        element = element == null
                                ? null
                                : element.getAsJsonObject().get(key);
                    }
                    return element == null
                            ? "absent"
                            : element.isJsonPrimitive() ? element.getAsString() : element.toString();
                })
                .toList();
    }
}
