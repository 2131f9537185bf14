package driftwood.engine.explain.number;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntValue;
import driftwood.engine.number.Value;
import driftwood.engine.platform.Platform;
import driftwood.engine.text.NumberText;
import driftwood.engine.text.input.Excerpt;
import driftwood.engine.text.input.Input;
import driftwood.engine.text.input.Quantity;
import driftwood.engine.text.input.Quantity.Accuracy;
import java.util.Optional;

/** The number that a report is about, with a bare bit pattern already given its format. */
record Subject(Input input, Quantity quantity) {
    static Subject withBitsOf(Format owner, Input input, Quantity.BareBits bare) {
        return new Subject(input, new Quantity.Stored(owner.fromBits(bare.bits())));
    }

    /** What sentences call it. */
    String name() {
        return source().map(value -> "The " + value.format().title() + " " + NumberText.shortest(value))
                .orElseGet(() -> Excerpt.of(input.text()));
    }

    /** The value whose bits were given. */
    Optional<Value> source() {
        return quantity instanceof Quantity.Stored(Value value) ? Optional.of(value) : Optional.empty();
    }

    boolean isSource(Format format) {
        return source().filter(value -> value.format().equals(format)).isPresent();
    }

    /** The real number, or a stand-in that rounds as it does; empty for infinities and NaNs. */
    Optional<Rational> position() {
        return quantity instanceof Quantity.Real real
                ? Optional.of(real.value())
                : source().filter(Value::isFinite).map(Value::exact);
    }

    /** The real number, if it is known well enough to measure an error from. */
    Optional<Rational> exact() {
        boolean known = !(quantity instanceof Quantity.Real real && real.accuracy() == Accuracy.OUT_OF_REACH);
        return position().filter(_ -> known);
    }

    boolean isInteger() {
        return quantity instanceof Quantity.Real real
                ? real.integer()
                : source().filter(IntValue.class::isInstance).isPresent();
    }

    /** The floating format that C would hold it in on this platform. */
    FloatFormat formatOn(Platform platform) {
        int width =
                source().map(Value::format).or(input::type).map(Format::width).orElse(Double.SIZE);
        return width <= Float.SIZE
                ? FloatFormat.BINARY32
                : width <= Double.SIZE ? platform.doubleFormat() : platform.longDoubleFormat();
    }

    /** What a C program on this platform holds. */
    FloatValue valueOn(Platform platform) {
        return quantity.toFloat(formatOn(platform), Rounding.NEAREST_EVEN).value();
    }
}
