package driftwood.engine.text.input;

/**
 * Another input that the user may have meant.
 *
 * @param label a few words for a button
 * @param input text that {@link Input#read} accepts
 */
public record Suggestion(String label, String input) {}
