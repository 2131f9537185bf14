package driftwood.engine.explain.arithmetic;

import static java.util.stream.Collectors.joining;

import driftwood.engine.exact.Cut;
import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.text.NumberText;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A labelled line of binary digits. Set in a monospace font, all lines have their points in one column.
 *
 * @param stored the value that it shows, if that is one of the format's
 */
public record BoardLine(String label, List<Run> runs, Optional<FloatValue> stored) {
    /** What a stretch of digits is. */
    public enum Role {
        PLAIN,
        KEPT,
        CANCELLED,
        ABSORBED,
        DISCARDED,
        SIGN,
        EXPONENT
    }

    /** Characters with one role. */
    public record Run(String text, Role role) {}

    private static final int WHOLE_COLUMNS = 4;
    private static final int EXTRA_PLACES = 10;
    /** A wider format shows only so many places at each end. */
    private static final int END_PLACES = 32;

    /**
     * A number as a multiple of a power of two.
     *
     * @param role of each place, counted from 0 for the units and 1 for the halves
     */
    static BoardLine of(String label, Rational number, int exponent, FloatFormat format, IntFunction<Role> role) {
        int places = format.fractionBits() + EXTRA_PLACES;
        Cut cut = number.cutAt(exponent - places);
        BigInteger digits = cut.kept();
        boolean goesOn = !cut.discarded().isZero();
        int whole = Math.max(1, digits.bitLength() - places);
        int last = goesOn
                ? places
                : Math.max(format.fractionBits(), digits.signum() == 0 ? 0 : places - digits.getLowestSetBit());
        List<Run> runs = new ArrayList<>();
        append(
                runs,
                " ".repeat(Math.max(0, WHOLE_COLUMNS - whole - 1)) + (number.signum() < 0 ? "−" : " "),
                Role.PLAIN);
        for (int place = 1 - whole; place <= last; place++) {
            boolean skipped = format.fractionBits() > 2 * END_PLACES
                    && place > END_PLACES
                    && place <= format.fractionBits() - END_PLACES;
            String digit = digits.testBit(places - place) ? "1" : "0";
            append(
                    runs,
                    skipped ? (place == END_PLACES + 1 ? "…" : "") : place == 0 ? digit + "." : digit,
                    role.apply(place));
        }
        append(runs, goesOn ? "…" : "", role.apply(places));
        append(runs, " × 2^" + exponent, Role.EXPONENT);
        return new BoardLine(label, List.copyOf(runs), Optional.empty());
    }

    /** A stored value, with its own exponent. */
    static BoardLine of(String label, FloatValue value) {
        List<Run> runs = value.isFinite() && !value.isZero()
                ? of(label, value.exact(), value.exponent(), value.format(), _ -> Role.KEPT).runs
                : List.of(new Run(" ".repeat(WHOLE_COLUMNS - 1) + NumberText.shortest(value), Role.PLAIN));
        return new BoardLine(label, runs, Optional.of(value));
    }

    /** The three fields as they lie in memory. */
    static BoardLine fields(FloatValue value) {
        FloatFormat format = value.format();
        String bits = value.bits().setBit(format.width()).toString(2).substring(1);
        String fraction = bits.substring(1 + format.exponentBits());
        return new BoardLine(
                "bits",
                List.of(
                        new Run(" ".repeat(WHOLE_COLUMNS - 1) + bits.charAt(0) + " ", Role.SIGN),
                        new Run(bits.substring(1, 1 + format.exponentBits()) + " ", Role.EXPONENT),
                        new Run(
                                fraction.length() <= 2 * END_PLACES
                                        ? fraction
                                        : fraction.substring(0, END_PLACES) + "…"
                                                + fraction.substring(fraction.length() - END_PLACES),
                                Role.KEPT)),
                Optional.of(value));
    }

    public String text() {
        return runs.stream().map(Run::text).collect(joining());
    }

    private static void append(List<Run> runs, String text, Role role) {
        if (!runs.isEmpty() && runs.getLast().role() == role) {
            runs.add(new Run(runs.removeLast().text() + text, role));
        } else if (!text.isEmpty()) {
            runs.add(new Run(text, role));
        }
    }
}
