package driftwood.engine.text.input;

import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.text.input.Input.Form;
import driftwood.engine.text.input.Quantity.Accuracy;
import driftwood.engine.text.input.Quantity.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads one numeral, with its exponent and its C suffix. */
final class LiteralReader {
    private static final Pattern HEX = Cursor.token("0x([0-9a-f_']*+)(?:\\.([0-9a-f_']*+))?");
    private static final Pattern BINARY = Cursor.token("0b([0-9_' ]*[0-9])?");
    private static final Pattern OCTAL = Cursor.token("0o([0-9_']*+)");
    private static final Pattern DECIMAL = Cursor.token("[0-9.,](?:[0-9.,_' ]*[0-9.,])?");
    private static final Pattern DECIMAL_EXPONENT = Cursor.token("(?: ?e|d(?=[+-]?[0-9]))([+-]?)([0-9]*+)");
    private static final Pattern BINARY_EXPONENT = Cursor.token("p([+-]?)([0-9]*+)");
    private static final Pattern SUFFIX =
            Cursor.token("(?:bf16|f(?:16|32|64|128)?|[dq]|u?(?:ll?|z)|(?:ll?|z)?u)(?![a-z0-9_])");

    private static final Map<String, Format> FLOATING_SUFFIXES = Map.of(
            "f", FloatFormat.BINARY32,
            "d", FloatFormat.BINARY64,
            "l", FloatFormat.X87,
            "q", FloatFormat.BINARY128,
            "f16", FloatFormat.BINARY16,
            "f32", FloatFormat.BINARY32,
            "f64", FloatFormat.BINARY64,
            "f128", FloatFormat.BINARY128,
            "bf16", FloatFormat.BFLOAT16);

    private final Cursor cursor;
    private final Calculator calculator;

    LiteralReader(Cursor cursor, Calculator calculator) {
        this.cursor = cursor;
        this.calculator = calculator;
    }

    /** Empty if no numeral starts at the cursor. */
    Optional<Operand> read() {
        return cursor.take(HEX)
                .map(this::hexadecimal)
                .or(() -> cursor.take(BINARY).map(match -> integer(match, 2, "binary", Form.RADIX_INTEGER)))
                .or(() -> cursor.take(OCTAL).map(match -> integer(match, 8, "octal", Form.PLAIN)))
                .or(() -> cursor.take(DECIMAL).map(this::decimal));
    }

    private Operand decimal(MatchResult match) {
        String written = match.group();
        if (Separators.isAmbiguous(written)) {
            String grouped = written.replace(",", "");
            String pointed = written.replace(',', '.');
            throw new UnreadableException(
                    "“" + written + "” is ambiguous: it may be " + grouped + " or " + pointed + ".",
                    new Suggestion("Read as " + grouped, cursor.replacing(match, grouped)),
                    new Suggestion("Read as " + pointed, cursor.replacing(match, pointed)));
        }
        String digits = Separators.strip(written);
        Optional<BigInteger> exponent = exponent(DECIMAL_EXPONENT);
        boolean integer = exponent.isEmpty() && !digits.contains(".");
        Real mantissa = Real.of(Rational.of(new BigDecimal(digits)), integer, Accuracy.EXACT);
        Real value =
                exponent.map(power -> calculator.scale(mantissa, 10, power)).orElse(mantissa);
        return withSuffix(value, integer && digits.matches("0[0-7]{2,}") ? Form.LEADING_ZERO : Form.PLAIN);
    }

    private Operand hexadecimal(MatchResult match) {
        String fraction = match.group(2) == null ? "" : withoutMarks(match.group(2));
        String digits = withoutMarks(match.group(1)) + fraction;
        if (digits.isEmpty()) {
            throw new UnreadableException("After “0x” come hexadecimal digits, as in 0xff or 0x1.8p3.");
        }
        Optional<BigInteger> exponent = exponent(BINARY_EXPONENT);
        boolean integer = exponent.isEmpty() && match.group(2) == null;
        Real mantissa = Real.of(
                Rational.of(new BigInteger(digits, 16)).scaleB(-4 * fraction.length()), integer, Accuracy.EXACT);
        Real value = exponent.map(power -> calculator.scale(mantissa, 2, power)).orElse(mantissa);
        return withSuffix(value, integer ? Form.RADIX_INTEGER : Form.PLAIN);
    }

    private Operand integer(MatchResult match, int radix, String radixName, Form form) {
        String digits = match.group(1) == null ? "" : withoutMarks(match.group(1));
        if (digits.isEmpty() || digits.chars().anyMatch(digit -> Character.digit(digit, radix) < 0)) {
            throw new UnreadableException("After “" + match.group().substring(0, 2) + "” come " + radixName
                    + " digits, from 0 to " + (radix - 1) + ".");
        }
        return withSuffix(Real.of(Rational.of(new BigInteger(digits, radix)), true, Accuracy.EXACT), form);
    }

    private Optional<BigInteger> exponent(Pattern pattern) {
        return cursor.take(pattern).map(match -> {
            if (match.group(2).isEmpty()) {
                throw new UnreadableException("The exponent in “" + Excerpt.of(cursor.before()) + "” has no digits.");
            }
            return new BigInteger(match.group(1) + match.group(2));
        });
    }

    private Operand withSuffix(Real value, Form form) {
        Optional<String> found = cursor.take(SUFFIX).map(match -> match.group().toLowerCase(Locale.ROOT));
        if (found.isEmpty()) {
            return new Operand(value, form, Optional.empty());
        }
        String suffix = found.get();
        Format floating = FLOATING_SUFFIXES.get(suffix);
        if (floating != null && !(value.integer() && suffix.equals("l"))) {
            return new Operand(
                    new Real(value.value(), false, false, value.accuracy()), Form.PLAIN, Optional.of(floating));
        }
        if (!value.integer()) {
            throw new UnreadableException(
                    "The suffix “" + suffix + "” is for integers, but this number has a point or an exponent.");
        }
        boolean narrow =
                suffix.equals("u") && IntFormat.UINT32.holds(value.value().numerator());
        return new Operand(
                value,
                form,
                Optional.of(narrow ? IntFormat.UINT32 : suffix.contains("u") ? IntFormat.UINT64 : IntFormat.INT64));
    }

    private static String withoutMarks(String digits) {
        return digits.replaceAll("[_' ]", "");
    }
}
