package driftwood.engine.text.input;

/** Quotes a user's text in a sentence without letting it swamp the sentence. */
public final class Excerpt {
    private static final int LONGEST = 36;
    private static final int TAIL = 8;

    private Excerpt() {}

    public static String of(String text) {
        int[] characters = text.codePoints()
                .map(each -> Character.isISOControl(each) ? ' ' : each)
                .toArray();
        return characters.length <= LONGEST
                ? new String(characters, 0, characters.length)
                : new String(characters, 0, LONGEST - TAIL - 4) + "…"
                        + new String(characters, characters.length - TAIL, TAIL);
    }
}
