package driftwood.engine.code.types;

import static java.util.Objects.requireNonNull;

import driftwood.engine.code.types.Type.Scalar;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.platform.Platform;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The platform that a program is checked for, and any change made to its types. */
public final class Target {
    /** How a reference is kept. */
    public static final Scalar ADDRESS = new Scalar(Kind.UNSIGNED_LONG_LONG, IntFormat.UINT64, Long.BYTES, 1);

    private final Platform platform;
    private final Optional<Kind> retyping;
    private final boolean contracts;
    private final Map<Kind, Scalar> scalars = new EnumMap<>(Kind.class);

    /** With a retyping, every floating type that the source names becomes that one. */
    public Target(Platform platform, Optional<Kind> retyping, boolean contracts) {
        this.platform = platform;
        this.retyping = retyping;
        this.contracts = contracts;
        for (Kind kind : Kind.values()) {
            Format format = formatOf(kind);
            int size = kind == Kind.LONG_DOUBLE ? platform.sizes().longDoubleBytes() : format.width() / Byte.SIZE;
            scalars.put(
                    kind,
                    new Scalar(
                            kind, format, size, Math.min(size, platform.sizes().alignment())));
        }
    }

    public Platform platform() {
        return platform;
    }

    public boolean isRetyped() {
        return retyping.isPresent();
    }

    public boolean contracts() {
        return contracts;
    }

    public Scalar scalar(Kind kind) {
        return requireNonNull(scalars.get(kind));
    }

    /** The type that the source gets when it names this one. */
    public Scalar written(Kind kind) {
        return scalar(kind.isFloating() ? retyping.orElse(kind) : kind);
    }

    /** The type in which operations on this one are carried out. */
    public Scalar inRegister(Scalar type) {
        boolean widened = platform.has(Platform.Trait.EXCESS_PRECISION)
                && (type.kind() == Kind.FLOAT || type.kind() == Kind.DOUBLE);
        return widened ? new Scalar(type.kind(), FloatFormat.X87, type.size(), type.alignment()) : type;
    }

    /** The type without any excess precision. */
    public Type declared(Type type) {
        return type instanceof Scalar scalar ? scalar(scalar.kind()) : type;
    }

    /** The first of the standard integer types that has this width, as {@code <cstdint>} picks it. */
    public Scalar integer(int bits, boolean signed) {
        return Stream.of(Kind.INT, Kind.SIGNED_CHAR, Kind.SHORT, Kind.LONG, Kind.LONG_LONG)
                .map(kind -> scalar(kind.withSign(signed)))
                .filter(type -> type.format().width() == bits)
                .findFirst()
                .orElseThrow();
    }

    public Scalar size(boolean signed) {
        return integer(platform.sizes().pointerBits(), signed);
    }

    public Type.Pointer pointerTo(Type target) {
        return new Type.Pointer(target, size(false).size());
    }

    public Type.Vector vectorOf(Type element, Type.Vector.Form form) {
        int word = size(false).size();
        return new Type.Vector(element, form, word * (form == Type.Vector.Form.STRING ? 4 : 3), word);
    }

    /** The integer promotions ([conv.prom]). */
    public Scalar promoted(Scalar type) {
        if (type.kind().rank() >= Kind.INT.rank()) {
            return scalar(type.kind());
        }
        return scalar(type.isSigned() || type.size() < scalar(Kind.INT).size() ? Kind.INT : Kind.UNSIGNED);
    }

    /** The usual arithmetic conversions ([expr.arith.conv]). */
    public Scalar common(Scalar a, Scalar b) {
        Scalar first = promoted(a);
        Scalar second = promoted(b);
        Scalar higher = first.kind().rank() >= second.kind().rank() ? first : second;
        Scalar lower = higher.equals(first) ? second : first;
        boolean losesRange =
                !higher.isFloating() && higher.isSigned() && !lower.isSigned() && higher.size() == lower.size();
        return losesRange ? scalar(higher.kind().withSign(false)) : higher;
    }

    /** As {@code std::common_type}, which does not promote two of a kind. */
    public Scalar commonType(Scalar a, Scalar b) {
        return a.kind() == b.kind() ? scalar(a.kind()) : common(a, b);
    }

    private Format formatOf(Kind kind) {
        boolean signed = !kind.title().startsWith("unsigned");
        return switch (kind) {
            case BOOL -> IntFormat.UINT8;
            case CHAR -> IntFormat.of(Byte.SIZE, !platform.has(Platform.Trait.UNSIGNED_CHAR));
            case SIGNED_CHAR, UNSIGNED_CHAR -> IntFormat.of(Byte.SIZE, signed);
            case SHORT, UNSIGNED_SHORT -> IntFormat.of(Short.SIZE, signed);
            case INT, UNSIGNED -> IntFormat.of(platform.sizes().intBits(), signed);
            case LONG, UNSIGNED_LONG -> IntFormat.of(platform.sizes().longBits(), signed);
            case LONG_LONG, UNSIGNED_LONG_LONG -> IntFormat.of(Long.SIZE, signed);
            case HALF -> FloatFormat.BINARY16;
            case FLOAT -> FloatFormat.BINARY32;
            case DOUBLE -> platform.doubleFormat();
            case LONG_DOUBLE -> platform.longDoubleFormat();
            case QUAD -> FloatFormat.BINARY128;
        };
    }
}
