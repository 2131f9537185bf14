package driftwood.engine.chrono;

import driftwood.engine.exact.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The periods that have names. */
public enum TimeUnits {
    NANOSECONDS("ns", 1, 1_000_000_000),
    MICROSECONDS("us", 1, 1_000_000),
    MILLISECONDS("ms", 1, 1000),
    SECONDS("s", 1, 1),
    MINUTES("min", 60, 1),
    HOURS("h", 3600, 1),
    DAYS("d", 86_400, 1),
    WEEKS("wk", 604_800, 1),
    MONTHS("mo", 2_629_746, 1),
    YEARS("y", 31_556_952, 1);

    /** The SI prefixes of {@code <ratio>}: name, symbol, and power of ten. */
    private record Prefix(String name, String symbol, int power) {
        Rational value() {
            return Rational.of(10).pow(power);
        }
    }

    private static final List<Prefix> PREFIXES = List.of(
            new Prefix("atto", "a", -18),
            new Prefix("femto", "f", -15),
            new Prefix("pico", "p", -12),
            new Prefix("nano", "n", -9),
            new Prefix("micro", "u", -6),
            new Prefix("milli", "m", -3),
            new Prefix("centi", "c", -2),
            new Prefix("deci", "d", -1),
            new Prefix("deca", "da", 1),
            new Prefix("hecto", "h", 2),
            new Prefix("kilo", "k", 3),
            new Prefix("mega", "M", 6),
            new Prefix("giga", "G", 9),
            new Prefix("tera", "T", 12),
            new Prefix("peta", "P", 15),
            new Prefix("exa", "E", 18));

    private final String symbol;
    private final Period period;

    TimeUnits(String symbol, long numerator, long denominator) {
        this.symbol = symbol;
        period = new Period(Rational.of(numerator, denominator));
    }

    public String symbol() {
        return symbol;
    }

    /** As in C++, such as {@code milliseconds}. */
    public String plural() {
        return name().toLowerCase(Locale.ROOT);
    }

    String singular() {
        return plural().substring(0, plural().length() - 1);
    }

    public Period period() {
        return period;
    }

    public static Optional<TimeUnits> of(Period period) {
        return Arrays.stream(values())
                .filter(unit -> unit.period.equals(period))
                .findFirst();
    }

    /** The value of a name such as {@code milli}. */
    public static Optional<Rational> prefix(String name) {
        return PREFIXES.stream()
                .filter(prefix -> prefix.name.equals(name))
                .findFirst()
                .map(Prefix::value);
    }

    /** The period with a suffix such as {@code cs} or {@code Ms}. */
    static Optional<Period> prefixed(String suffix) {
        return PREFIXES.stream()
                .filter(prefix -> suffix.equals(prefix.symbol + "s"))
                .findFirst()
                .map(prefix -> new Period(prefix.value()));
    }

    /** C++ has no suffix for anything longer than a day. */
    static Optional<String> suffixOf(Period period) {
        return of(period)
                .filter(unit -> unit.compareTo(DAYS) <= 0)
                .map(TimeUnits::symbol)
                .or(() -> PREFIXES.stream()
                        .filter(prefix -> prefix.value().equals(period.seconds()))
                        .findFirst()
                        .map(prefix -> prefix.symbol + "s"));
    }
}
