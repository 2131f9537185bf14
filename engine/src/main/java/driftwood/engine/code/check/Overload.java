package driftwood.engine.code.check;

import driftwood.engine.code.syntax.Expr;
import driftwood.engine.code.syntax.Stmt;
import driftwood.engine.code.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One function or function template of a name, and the instances made of it. */
final class Overload {
    final Scope scope;
    final boolean inLibrary;
    final Map<List<Type>, Instance> instances = new HashMap<>();
    /** The parameters as first declared, which is where their defaults are. */
    final List<Stmt.Variable> firstParameters;

    /** A prototype, until the definition comes. */
    Stmt.Function declaration;

    Overload(Stmt.Function declaration, Scope scope, boolean inLibrary) {
        this.declaration = declaration;
        this.scope = scope;
        this.inLibrary = inLibrary;
        firstParameters = declaration.parameters();
    }

    boolean isTemplate() {
        return !declaration.templateParameters().isEmpty()
                || firstParameters.stream().anyMatch(parameter -> TypeResolver.hasAuto(parameter.type()));
    }

    Optional<Expr> defaultOf(int parameter) {
        return firstParameters
                .get(parameter)
                .initializer()
                .or(declaration.parameters().get(parameter)::initializer);
    }
}
