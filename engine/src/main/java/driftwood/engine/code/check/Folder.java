package driftwood.engine.code.check;

import driftwood.engine.code.types.Routine;
import driftwood.engine.code.types.Term;
import java.util.Optional;

/** The evaluator, as the checker needs it for constants. */
public interface Folder {
    /** One operation on constants, as the compiler would fold it; empty if it would not. */
    Optional<Term.Folded> fold(Term operation);

    /** A whole expression, with its calls; empty if it reads a variable, prints or runs too long. */
    Optional<Term.Folded> evaluate(Term term, Routine globals, Routine frame);
}
