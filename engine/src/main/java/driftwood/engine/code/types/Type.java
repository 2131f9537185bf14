package driftwood.engine.code.types;

import driftwood.engine.chrono.Period;
import driftwood.engine.chrono.TimeUnits;
import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A type on one platform. Sizes are bytes of the evaluator's memory. */
public sealed interface Type
        permits Type.Scalar, Type.Wrapper, Type.Pointer, Type.Array, Type.Vector, Type.Abstract, Struct {
    String title();

    int size();

    int alignment();

    /** What {@code sizeof} gives. It differs where a pointer is involved, since ours carry their bounds. */
    default int declaredSize() {
        return size();
    }

    /** The scalars in one value, toward the limit on memory. */
    default long elements() {
        return 1;
    }

    /** Whether values live only in memory, and are copied from place to place. */
    default boolean isAggregate() {
        return this instanceof Array || this instanceof Vector || this instanceof Struct;
    }

    /** The number that a value is at run time, if it is one. */
    default Optional<Scalar> scalar() {
        return this instanceof Scalar scalar
                ? Optional.of(scalar)
                : this instanceof Wrapper wrapper ? Optional.of(wrapper.rep()) : Optional.empty();
    }

    /** An arithmetic type. In an x87 register a float or a double has a wider format than its own. */
    record Scalar(Kind kind, Format format, int size, int alignment) implements Type {
        @Override
        public String title() {
            return kind.title();
        }

        public boolean isFloating() {
            return kind.isFloating();
        }

        public boolean isSigned() {
            return !(format instanceof IntFormat integer) || integer.signed();
        }

        public boolean hasExcessPrecision() {
            return format.width() > size * Byte.SIZE;
        }

        /** The value in the evaluator's two words. An integer is extended to a whole word by its sign. */
        public Value valueOf(long low, long high) {
            return switch (format) {
                case FloatFormat floating -> floating.fromWords(floating.width() > Long.SIZE ? high : 0, low);
                case IntFormat integer -> integer.wrap(BigInteger.valueOf(low));
            };
        }
    }

    /** A library type that is just a number with rules of its own. */
    sealed interface Wrapper extends Type {
        Scalar rep();

        @Override
        default int size() {
            return rep().size();
        }

        @Override
        default int alignment() {
            return rep().alignment();
        }
    }

    record Duration(Scalar rep, Period period) implements Wrapper {
        @Override
        public String title() {
            return TimeUnits.of(period)
                    .filter(_ -> rep.format() == IntFormat.INT64)
                    .map(TimeUnits::plural)
                    .orElseGet(() -> "duration<" + rep.title() + ", " + period.seconds() + " s>");
        }
    }

    record TimePoint(Tag clock, Duration duration) implements Wrapper {
        @Override
        public Scalar rep() {
            return duration.rep();
        }

        @Override
        public String title() {
            return "time_point<" + clock.title() + ", " + duration.title() + ">";
        }
    }

    /** A stream, a manipulator or a bitset. */
    record Handle(String title, Scalar rep, int length) implements Wrapper {}

    /** An address and the bounds of the array around it. */
    record Pointer(Type target, int declaredSize) implements Type {
        @Override
        public String title() {
            return target.title() + "*";
        }

        @Override
        public int size() {
            return 2 * Long.BYTES;
        }

        @Override
        public int alignment() {
            return declaredSize;
        }

        public boolean isText() {
            return target instanceof Scalar scalar && scalar.kind().isCharacter();
        }
    }

    /** With {@code standard}, a {@code std::array}, which does not decay to a pointer. */
    record Array(Type element, int length, boolean standard) implements Type {
        @Override
        public String title() {
            return standard ? "array<" + element.title() + ", " + length + ">" : element.title() + "[" + length + "]";
        }

        @Override
        public int size() {
            return element.size() * length;
        }

        @Override
        public int declaredSize() {
            return element.declaredSize() * length;
        }

        @Override
        public int alignment() {
            return element.alignment();
        }

        @Override
        public long elements() {
            return element.elements() * length;
        }
    }

    /** Elements whose count is known only at run time. */
    record Vector(Type element, Form form, int size, int alignment) implements Type {
        /** How it was declared. */
        public enum Form {
            VECTOR,
            STRING,
            VARIABLE_ARRAY
        }

        @Override
        public String title() {
            return form == Form.STRING
                    ? "string"
                    : form == Form.VECTOR ? "vector<" + element.title() + ">" : element.title() + "[]";
        }
    }

    /** Something that templates take, of which there are no values. */
    sealed interface Abstract extends Type {
        @Override
        default int size() {
            return 1;
        }

        @Override
        default int alignment() {
            return 1;
        }
    }

    /** Known by its name alone, such as {@code void} or a clock. */
    record Tag(String title) implements Abstract {
        public static final Tag VOID = new Tag("void");
    }

    record Ratio(Rational value) implements Abstract {
        @Override
        public String title() {
            return "ratio<" + value.numerator() + ", " + value.denominator() + ">";
        }
    }

    /** A number as a template's argument. */
    record Count(long value) implements Abstract {
        @Override
        public String title() {
            return Long.toString(value);
        }
    }

    /** A library template with its arguments, of which only members are used, such as {@code numeric_limits<float>}. */
    record Trait(String title, List<Type> arguments) implements Abstract {}
}
