package driftwood.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import driftwood.engine.explain.Words;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Result;
import driftwood.engine.text.NumberText;

/** The JSON that commands share. Its keys are a contract: add to them, never rename or remove. */
final class Json {
    private Json() {}

    static JsonObject of(Result<?> result) {
        JsonObject object = new JsonObject();
        object.addProperty("bits", result.value().hex());
        object.addProperty("exact", NumberText.exact(result.value()));
        object.addProperty("shortest", NumberText.shortest(result.value()));
        JsonArray flags = new JsonArray();
        result.flags().forEach(flag -> flags.add(flag.id()));
        object.add("flags", flags);
        if (result.value() instanceof FloatValue floating) {
            object.addProperty("hexFloat", NumberText.hexFloat(floating));
            object.addProperty("class", Words.id(floating.classify()));
        }
        return object;
    }

    static JsonObject refusal(String input, String message) {
        JsonObject object = new JsonObject();
        object.addProperty("input", input);
        object.add("error", error(message));
        return object;
    }

    static JsonObject error(String message) {
        JsonObject error = new JsonObject();
        error.addProperty("message", message);
        return error;
    }
}
