package driftwood.engine.text.input;

import ch.obermuhlner.math.big.BigDecimalMath;
import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.text.input.Quantity.Accuracy;
import driftwood.engine.text.input.Quantity.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The numbers that have names. Those that depend on the platform have their values on x86-64 Linux. */
final class Names {
    /** Far more than the 72 digits of the widest format, so that rounding the approximation is safe. */
    static final int IRRATIONAL_DIGITS = 400;

    private static final Map<String, Operand> LIMITS = limits();

    private Names() {}

    static Optional<Operand> find(String name) {
        MathContext digits = new MathContext(IRRATIONAL_DIGITS);
        String key = name.toUpperCase(Locale.ROOT);
        return Optional.ofNullable(
                switch (key) {
                    case "INF", "INFINITY", "HUGE_VAL" -> nonFinite(Double.POSITIVE_INFINITY);
                    case "NAN" -> nonFinite(Double.NaN);
                    case "PI", "M_PI" -> irrational(BigDecimalMath.pi(digits));
                    case "E", "M_E" -> irrational(BigDecimalMath.e(digits));
                    default -> LIMITS.get(key);
                });
    }

    private static Operand nonFinite(double value) {
        return Operand.plain(new Quantity.NonFinite(FloatValue.of(value)));
    }

    private static Operand irrational(BigDecimal value) {
        return Operand.plain(Real.of(Rational.of(value), false, Accuracy.APPROXIMATE));
    }

    private static Map<String, Operand> limits() {
        Map<String, Operand> limits = new HashMap<>();
        Map.of(
                        "FLT", FloatFormat.BINARY32,
                        "DBL", FloatFormat.BINARY64,
                        "LDBL", FloatFormat.X87,
                        "FLT16", FloatFormat.BINARY16,
                        "FLT128", FloatFormat.BINARY128)
                .forEach((prefix, format) -> {
                    Rational smallest = Rational.powerOfTwo(format.minExponent() - format.fractionBits());
                    limits.put(prefix + "_MAX", limit(format.largest(false).exact(), format));
                    limits.put(prefix + "_MIN", limit(Rational.powerOfTwo(format.minExponent()), format));
                    limits.put(prefix + "_TRUE_MIN", limit(smallest, format));
                    limits.put(prefix + "_DENORM_MIN", limit(smallest, format));
                    limits.put(prefix + "_EPSILON", limit(Rational.powerOfTwo(-format.fractionBits()), format));
                });
        for (IntFormat format : IntFormat.values()) {
            List<String> prefixes = new ArrayList<>(cNames(format));
            prefixes.add(format.name());
            for (String prefix : prefixes) {
                limits.put(prefix + "_MAX", limit(Rational.of(format.max()), format));
                if (format.signed()) {
                    limits.put(prefix + "_MIN", limit(Rational.of(format.min()), format));
                }
            }
        }
        return Map.copyOf(limits);
    }

    private static List<String> cNames(IntFormat format) {
        return switch (format) {
            case INT8 -> List.of("CHAR", "SCHAR");
            case INT16 -> List.of("SHRT");
            case INT32 -> List.of("INT");
            case INT64 -> List.of("LONG", "LLONG");
            case UINT8 -> List.of("UCHAR");
            case UINT16 -> List.of("USHRT");
            case UINT32 -> List.of("UINT");
            case UINT64 -> List.of("ULONG", "ULLONG", "SIZE");
        };
    }

    private static Operand limit(Rational value, Format format) {
        return new Operand(
                Real.of(value, format instanceof IntFormat, Accuracy.EXACT), Input.Form.PLAIN, Optional.of(format));
    }
}
