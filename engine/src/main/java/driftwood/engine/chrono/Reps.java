package driftwood.engine.chrono;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Conversions;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Result;
import driftwood.engine.number.Value;
import driftwood.engine.text.input.Excerpt;
import driftwood.engine.text.input.Input;
import driftwood.engine.text.input.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The types that a duration can count in, and durations written with one. Refusals are {@link IllegalArgumentException}s. */
public final class Reps {
    public static final List<Format> ALL = Stream.<Format>concat(
                    Arrays.stream(IntFormat.values()),
                    Stream.of(FloatFormat.BINARY32, FloatFormat.BINARY64, FloatFormat.X87))
            .toList();

    private static final Map<String, Format> C_NAMES = Map.of(
            "long-double",
            FloatFormat.X87,
            "longdouble",
            FloatFormat.X87,
            "long",
            IntFormat.INT64,
            "long-long",
            IntFormat.INT64,
            "short",
            IntFormat.INT16,
            "unsigned",
            IntFormat.UINT32);

    private Reps() {}

    public static String title(Format rep) {
        return rep.equals(FloatFormat.X87) ? "long double" : rep.title();
    }

    public static String cppName(Format rep) {
        return title(rep) + (rep instanceof IntFormat ? "_t" : "");
    }

    public static Format named(String name) {
        String key =
                name.strip().toLowerCase(Locale.ROOT).replaceFirst("_t$", "").replaceAll("[ _]+", "-");
        return Optional.ofNullable(C_NAMES.get(key))
                .or(() -> ALL.stream()
                        .filter(rep -> rep.id().equals(key)
                                || rep.title().equals(key)
                                || (key.equals("int") && rep == IntFormat.INT32))
                        .findFirst())
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "“" + Excerpt.of(name)
                                        + "” is no type of count. The types are int8 to int64, uint8 to uint64, float, double and long-double."));
    }

    /** {@code REP:PERIOD}, or a period alone, which counts in int64. */
    public static DurationType<Format> type(String text) {
        int colon = text.toLowerCase(Locale.ROOT).startsWith("std::") ? -1 : text.indexOf(':');
        return new DurationType<>(
                colon < 0 ? IntFormat.INT64 : named(text.substring(0, colon)),
                DurationText.period(text.substring(colon + 1)));
    }

    /** Such as {@code 1340ms}. A count that is not whole is a double. */
    public static Ticks<Value, Format> duration(String text) {
        DurationText.Written written = DurationText.split(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "“" + Excerpt.of(text.strip()) + "” needs a count and a unit, as in 1340ms or 3[1/50]s."));
        boolean whole = Input.read(written.count()).quantity() instanceof Quantity.Real real && real.integer();
        return ticks(
                written.count(), new DurationType<>(whole ? IntFormat.INT64 : FloatFormat.BINARY64, written.period()));
    }

    public static Ticks<Value, Format> ticks(String count, DurationType<Format> type) {
        Rational value = DurationText.number(count);
        if (type.rep() instanceof FloatFormat floating) {
            Result<FloatValue> stored = Conversions.toFloat(value, floating, Rounding.NEAREST_EVEN);
            if (stored.has(Flag.OVERFLOW)) {
                throw new IllegalArgumentException(
                        "The count " + Excerpt.of(count.strip()) + " does not fit " + title(floating) + ".");
            }
            return new Ticks<>(stored.value(), type);
        }
        IntFormat integer = (IntFormat) type.rep();
        if (!value.isInteger() || !integer.holds(value.numerator())) {
            throw new IllegalArgumentException("The count " + Excerpt.of(count.strip()) + " does not fit " + integer
                    + ", which holds "
                    + (value.isInteger() ? integer.min() + " to " + integer.max() + "." : "only whole numbers."));
        }
        return new Ticks<>(integer.wrap(value.numerator()), type);
    }
}
