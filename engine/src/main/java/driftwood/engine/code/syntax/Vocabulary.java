package driftwood.engine.code.syntax;

import java.util.Optional;

/** What the parser must know of the library to tell a declaration from an expression, and the library's macros. */
public interface Vocabulary {
    /** How a name parses. */
    enum Role {
        VALUE,
        TYPE,
        /** A type that may take arguments in angle brackets. */
        TYPE_TEMPLATE,
        /** A function or variable that may take arguments in angle brackets. */
        VALUE_TEMPLATE,
        NAMESPACE
    }

    Role roleOf(String name);

    /** A predefined macro as it would follow {@code #define} and the name: its parameters, if any, or a space, then its body. */
    Optional<String> macro(String name);
}
