package driftwood.engine.chrono;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.IntFormat;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which systems write down a moment. */
public enum Timestamp {
    TIME_T_32("time_t, 32 bits", "1970-01-01", 1, 32, true),
    TIME_T_64("time_t, 64 bits", "1970-01-01", 1, 64, true),
    TIMESPEC("timespec", "1970-01-01", 1, 64, true),
    UNIX_MILLISECONDS("Unix milliseconds", "1970-01-01", 1000, 64, true),
    UNIX_NANOSECONDS("Unix nanoseconds", "1970-01-01", 1_000_000_000, 64, true),
    NTP("NTP 32.32", "1900-01-01", 1L << 32, 64, false),
    FILETIME("Windows FILETIME", "1601-01-01", 10_000_000, 64, false),
    GPS("GPS week, 10 bits", "1980-01-06", 1, 10, false);

    /**
     * A moment in one of them.
     *
     * @param count the integer that holds it, or its first field
     * @param readsAs the moment that a reader would take it for, if it does not fit
     * @param last the last moment that it can hold; for GPS, before the week's next rollover
     */
    public record Written(String text, BigInteger count, Optional<Rational> readsAs, Rational last) {}

    private static final int WEEK = 604_800;
    /** The first days after each leap second since GPS time began, which has none. */
    private static final List<Rational> LEAPS = Stream.of(
                    "1981-07", "1982-07", "1983-07", "1985-07", "1988-01", "1990-01", "1991-01", "1992-07", "1993-07",
                    "1994-07", "1996-01", "1997-07", "1999-01", "2006-01", "2009-01", "2012-07", "2015-07", "2017-01")
            .map(month -> Dates.read(month + "-01"))
            .toList();

    private final String title;
    private final Rational epoch;
    private final Rational ticksASecond;
    private final int bits;
    private final boolean signed;

    Timestamp(String title, String epoch, long ticksASecond, int bits, boolean signed) {
        this.title = title;
        this.epoch = Dates.read(epoch);
        this.ticksASecond = Rational.of(ticksASecond);
        this.bits = bits;
        this.signed = signed;
    }

    public String title() {
        return title;
    }

    /** In Unix seconds. */
    public Rational epoch() {
        return epoch;
    }

    public Written write(Rational moment) {
        if (this == GPS) {
            return gps(moment);
        }
        IntFormat format = IntFormat.of(bits, signed);
        Rational ticks = moment.subtract(epoch).multiply(ticksASecond);
        BigInteger whole = ticks.round(Rounding.DOWN);
        BigInteger count = format.wrap(whole).value();
        String text = switch (this) {
            case TIMESPEC ->
                "{" + count + ", "
                        + ticks.subtract(Rational.of(whole))
                                .multiply(Rational.of(1_000_000_000))
                                .round(Rounding.DOWN) + "}";
            case NTP ->
                String.format(
                        Locale.ROOT, "%d + %d/2^32", count.shiftRight(Integer.SIZE), count.longValue() & 0xffffffffL);
            default -> count.toString();
        };
        return new Written(
                text, count, Optional.of(momentOf(count)).filter(_ -> !count.equals(whole)), momentOf(format.max()));
    }

    private Written gps(Rational moment) {
        BigInteger seconds = moment.subtract(epoch).add(leapsBy(moment)).round(Rounding.DOWN);
        BigInteger era = BigInteger.valueOf(WEEK).shiftLeft(bits);
        BigInteger inEra = seconds.mod(era);
        BigInteger[] weeks = inEra.divideAndRemainder(BigInteger.valueOf(WEEK));
        Rational rollover = epoch.add(Rational.of(seconds.subtract(inEra).add(era)));
        return new Written(
                "week " + weeks[0] + ", " + weeks[1] + " s",
                weeks[0],
                Optional.empty(),
                rollover.subtract(leapsBy(rollover)).subtract(Rational.ONE));
    }

    private static Rational leapsBy(Rational moment) {
        return Rational.of(
                LEAPS.stream().filter(leap -> leap.compareTo(moment) <= 0).count());
    }

    private Rational momentOf(BigInteger count) {
        return epoch.add(Rational.of(count).divide(ticksASecond));
    }
}
