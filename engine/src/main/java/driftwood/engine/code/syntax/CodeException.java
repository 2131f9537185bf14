package driftwood.engine.code.syntax;

import static java.util.Objects.requireNonNull;

/** An error in a program, found while reading, checking or running it. The message is for its author. */
public final class CodeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Span span;

    public CodeException(Span span, String message) {
        super(message, null, false, false);
        this.span = span;
    }

    /** Names a construct that is C++, but not ours. The name is a plural, such as "Lambdas". */
    public static CodeException outside(Span span, String constructs) {
        return new CodeException(span, constructs + " are outside the part of C++ that Driftwood runs.");
    }

    public Span span() {
        return span;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
