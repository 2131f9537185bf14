package driftwood.engine.text.input;

import driftwood.engine.number.FloatValue;
import driftwood.engine.text.input.Quantity.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a number or a small exact expression. One method a rule:
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | power
 * power   = operand ["^" signed]
 * operand = numeral | name | "(" sum ")"
 * </pre>
 */
final class ExpressionReader {
    private static final int MAX_NESTING = 200;
    private static final Pattern NAME = Cursor.token("[a-z_][a-z0-9_]*+");
    private static final Pattern TIMES_TEN = Cursor.token("[x·](?= *10 *\\^)");

    private final Cursor cursor;
    private final Calculator calculator = new Calculator();
    private final LiteralReader literals;
    private final List<Operand> operands = new ArrayList<>();
    private int nesting;

    ExpressionReader(String text) {
        cursor = new Cursor(text);
        literals = new LiteralReader(cursor, calculator);
    }

    Input read(String typed) {
        Quantity quantity = sum();
        if (!cursor.rest().isEmpty()) {
            throw new UnreadableException(
                    "“" + Excerpt.of(cursor.rest()) + "” does not belong after “" + Excerpt.of(cursor.before()) + "”.");
        }
        Operand only = operands.getFirst();
        return operands.size() == 1
                ? new Input(typed, quantity, only.form(), only.type())
                : new Input(typed, quantity, Input.Form.EXPRESSION, Optional.empty());
    }

    private Quantity sum() {
        Quantity sum = product();
        while (true) {
            if (cursor.take('+')) {
                sum = calculator.add(real(sum), real(product()));
            } else if (cursor.take('-')) {
                sum = calculator.add(real(sum), real(negate(product())));
            } else {
                return sum;
            }
        }
    }

    private Quantity product() {
        Quantity product = signed();
        while (true) {
            if (cursor.take('*') || cursor.take(TIMES_TEN).isPresent()) {
                product = calculator.multiply(real(product), real(signed()));
            } else if (cursor.take('/')) {
                product = calculator.divide(real(product), real(signed()));
            } else {
                return product;
            }
        }
    }

    private Quantity signed() {
        if (nesting++ > MAX_NESTING) {
            throw new UnreadableException("Brackets, signs and powers can nest " + MAX_NESTING + " deep at most.");
        }
        Quantity value = cursor.take('-') ? negate(signed()) : cursor.take('+') ? signed() : power();
        nesting--;
        return value;
    }

    private Quantity power() {
        Quantity base = operand();
        return cursor.take('^') ? calculator.power(real(base), real(signed())) : base;
    }

    private Quantity operand() {
        if (cursor.take('(')) {
            Quantity inner = sum();
            if (!cursor.take(')')) {
                throw new UnreadableException("A “)” is missing after “" + Excerpt.of(cursor.before()) + "”.");
            }
            return inner;
        }
        Operand operand = literals.read().or(this::name).orElseThrow(this::noNumber);
        operands.add(operand);
        return operand.quantity();
    }

    private Optional<Operand> name() {
        return cursor.take(NAME)
                .map(
                        match -> Names.find(match.group())
                                .orElseThrow(
                                        () -> new UnreadableException(
                                                "“" + Excerpt.of(match.group())
                                                        + "” is not a number, nor a name such as pi, inf or FLT_MAX. Hexadecimal starts with 0x or bits:.")));
    }

    private UnreadableException noNumber() {
        return new UnreadableException(
                cursor.rest().isEmpty()
                        ? "A number is missing after “" + Excerpt.of(cursor.before()) + "”."
                        : "“" + Excerpt.of(cursor.rest()) + "” is not a number.");
    }

    private static Quantity negate(Quantity quantity) {
        if (quantity instanceof Quantity.NonFinite(FloatValue value)) {
            return new Quantity.NonFinite(value.negate());
        }
        Real real = real(quantity);
        return new Real(real.value().negate(), !real.negative(), real.integer(), real.accuracy());
    }

    private static Real real(Quantity quantity) {
        if (quantity instanceof Real real) {
            return real;
        }
        throw new UnreadableException("inf and nan stand alone here: exact arithmetic has no place for them.");
    }
}
