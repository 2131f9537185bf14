package driftwood.engine.code.syntax;

import driftwood.engine.code.syntax.Vocabulary.Role;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What the four parts of the grammar share: the tokens, each other, and which names are types. */
final class Parser {
    final Tokens tokens;
    final TypeParser types;
    final ExpressionParser expressions;
    final DeclarationParser declarations;
    final StatementParser statements;

    /** Such as {@code ch} after {@code namespace ch = std::chrono}. */
    final Set<String> libraryAliases = new HashSet<>();

    private final Vocabulary vocabulary;
    private final Deque<Map<String, Role>> scopes = new ArrayDeque<>();

    Parser(List<Token> input, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        tokens = new Tokens(input);
        types = new TypeParser(this, tokens);
        expressions = new ExpressionParser(this, tokens);
        declarations = new DeclarationParser(this, tokens);
        statements = new StatementParser(this, tokens);
        scopes.push(new HashMap<>());
    }

    /** A function keeps the role of a template that it overloads. */
    void declare(String name, Role role) {
        scopes.getFirst().merge(name, role, (before, _) -> before == Role.VALUE_TEMPLATE ? before : role);
    }

    Role roleOf(String name, boolean standard) {
        return scopes.stream()
                .filter(scope -> !standard && scope.containsKey(name))
                .findFirst()
                .map(scope -> scope.get(name))
                .orElseGet(() -> vocabulary.roleOf(name));
    }

    <T> T scoped(Supplier<T> rule) {
        scopes.push(new HashMap<>());
        T result = rule.get();
        scopes.pop();
        return result;
    }

    /** Passes over {@code std::chrono::} and the like, and tells whether a namespace of the library was among them. */
    boolean skipNamespaces() {
        boolean standard = false;
        tokens.take("::");
        while (tokens.peek(1).is("::") && roleOf(tokens.peek().text(), standard) == Role.NAMESPACE) {
            String name = tokens.next().text();
            standard |= vocabulary.roleOf(name) == Role.NAMESPACE || libraryAliases.contains(name);
            tokens.next();
        }
        return standard;
    }
}
