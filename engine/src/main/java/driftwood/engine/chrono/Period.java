package driftwood.engine.chrono;

import driftwood.engine.exact.Rational;
import driftwood.engine.text.input.Excerpt;
import java.math.BigInteger;

/**
 * The length of a tick.
 *
 * @param seconds positive, with a numerator and a denominator that {@code std::ratio} can hold
 */
public record Period(Rational seconds) {
    public static final Period SECOND = new Period(Rational.ONE);

    /** Throws {@link IllegalArgumentException}, with a message for the user, for a length that no period can have. */
    public Period {
        if (seconds.signum() <= 0) {
            throw new IllegalArgumentException("A period must be positive, and " + seconds + " is "
                    + (seconds.signum() == 0 ? "zero." : "negative."));
        }
        if (!fitsRatio(seconds)) {
            throw new IllegalArgumentException(
                    "The ratio " + Excerpt.of(seconds.toString()) + " overflows the 64 bits of std::ratio.");
        }
    }

    public static boolean fitsRatio(Rational value) {
        return value.numerator().abs().bitLength() < Long.SIZE
                && value.denominator().bitLength() < Long.SIZE;
    }

    /** The longest tick of which both are whole multiples ([time.traits.specializations]). */
    public Period commonWith(Period other) {
        BigInteger mine = seconds.denominator();
        BigInteger theirs = other.seconds.denominator();
        BigInteger multiple = mine.divide(mine.gcd(theirs)).multiply(theirs);
        return new Period(
                Rational.of(seconds.numerator().gcd(other.seconds.numerator())).divide(Rational.of(multiple)));
    }

    /** How many ticks of another period one of these is. */
    public Rational in(Period other) {
        return new Period(seconds.divide(other.seconds)).seconds;
    }

    /** What C++ prints after a count, such as {@code ms} or {@code [1/30000]s} ([time.duration.io]). */
    public String suffix() {
        return TimeUnits.suffixOf(this).orElseGet(() -> "[" + seconds + "]s");
    }
}
