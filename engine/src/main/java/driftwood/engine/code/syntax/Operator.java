package driftwood.engine.code.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The binary operators, with how tightly each binds. */
public enum Operator {
    COMMA(",", 0),
    OR("||", 1),
    AND("&&", 2),
    BIT_OR("|", 3),
    BIT_XOR("^", 4),
    BIT_AND("&", 5),
    EQUAL("==", 6),
    NOT_EQUAL("!=", 6),
    LESS("<", 7),
    LESS_OR_EQUAL("<=", 7),
    GREATER(">", 7),
    GREATER_OR_EQUAL(">=", 7),
    SHIFT_LEFT("<<", 8),
    SHIFT_RIGHT(">>", 8),
    ADD("+", 9),
    SUBTRACT("-", 9),
    MULTIPLY("*", 10),
    DIVIDE("/", 10),
    REMAINDER("%", 10);

    private static final Map<String, Operator> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Operator::symbol, each -> each));

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    static Optional<Operator> of(String symbol) {
        return Optional.ofNullable(BY_SYMBOL.get(symbol));
    }

    public String symbol() {
        return symbol;
    }

    int precedence() {
        return precedence;
    }

    public boolean compares() {
        return precedence == EQUAL.precedence || precedence == LESS.precedence;
    }

    public boolean shifts() {
        return precedence == SHIFT_LEFT.precedence;
    }

    public boolean divides() {
        return this == DIVIDE || this == REMAINDER;
    }

    public boolean adds() {
        return precedence == ADD.precedence;
    }

    /** Whether it is one of + − × ÷, which floating values have too. */
    public boolean isArithmetic() {
        return precedence >= ADD.precedence && this != REMAINDER;
    }

    /** Whether a comparison holds for operands whose difference has this sign. */
    public boolean holds(int sign) {
        return apply(sign, 0) != 0;
    }

    /** The operator on signed 64-bit integers. */
    public long apply(long a, long b) {
        return switch (this) {
            case COMMA -> b;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case BIT_AND -> a & b;
            case EQUAL -> a == b ? 1 : 0;
            case NOT_EQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case GREATER_OR_EQUAL -> a >= b ? 1 : 0;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
        };
    }
}
