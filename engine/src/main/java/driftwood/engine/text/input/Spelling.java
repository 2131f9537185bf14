package driftwood.engine.text.input;

/** Turns the characters of word processors, web pages and other scripts into those of a keyboard. */
final class Spelling {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String ON_THE_LINE = "0123456789+-";

    private Spelling() {}

    static String plain(String typed) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (int character : typed.codePoints().toArray()) {
            int superscript = SUPERSCRIPTS.indexOf(character);
            if (superscript >= 0) {
                plain.append(raised ? "" : "^").append(ON_THE_LINE.charAt(superscript));
            } else {
                plain.append(plain(character));
            }
            raised = superscript >= 0;
        }
        String text = plain.toString().replace("**", "^").strip();
        // A value copied out of source code often brings its semicolon along.
        return text.endsWith(";") ? text.substring(0, text.length() - 1).strip() : text;
    }

    private static String plain(int character) {
        if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
            return " ";
        }
        if (Character.getType(character) == Character.FORMAT) {
            return "";
        }
        if (Character.isDigit(character)) {
            return Integer.toString(Character.digit(character, 10));
        }
        return switch (character) {
            case '−', '–', '—', '‐', '‑', '‒', '－' -> "-";
            case '＋' -> "+";
            case '．', '٫' -> ".";
            case '，' -> ",";
            case '×', '⋅', '∗', '✕' -> "*";
            case '÷', '⁄', '∕' -> "/";
            case '’', '‘', 'ʼ' -> "'";
            case '∞' -> "inf";
            case 'π' -> "pi";
            default -> Character.toString(character);
        };
    }
}
