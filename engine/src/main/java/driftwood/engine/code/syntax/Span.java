package driftwood.engine.code.syntax;

/**
 * A stretch of source, in chars.
 *
 * @param expanded whether a macro stands there, so that the text is not the code itself
 */
public record Span(int start, int end, boolean expanded) {
    public static final Span START = new Span(0, 0, true);

    /** From the earlier start to the later end. */
    public Span to(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end), expanded || other.expanded);
    }

    public Span asExpanded() {
        return new Span(start, end, true);
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }
}
