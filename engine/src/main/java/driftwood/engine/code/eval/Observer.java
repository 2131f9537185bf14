package driftwood.engine.code.eval;

import driftwood.engine.code.types.Term;

/** Looks on as a program runs. */
@FunctionalInterface
public interface Observer {
    /** Costs nothing, since it leaves every node as it is. */
    Observer NONE = (_, node, _) -> node;

    /** The node to run in place of a term's own. With {@code folded}, the compiler would have worked the term out. */
    Node watch(Term term, Node node, boolean folded);
}
