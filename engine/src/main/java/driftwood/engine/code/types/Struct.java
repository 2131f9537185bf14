package driftwood.engine.code.types;

import driftwood.engine.code.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A struct or a union, laid out as the System V ABI lays it out. Two are the same type only if they are one object. */
public final class Struct implements Type {
    /**
     * A member; one with no name is an anonymous struct or union.
     *
     * @param bits the width of a bit-field; 0 for a whole member
     */
    public record Field(String name, Type type, int offset, int firstBit, int bits, Optional<Expr> initializer) {}

    private final String title;
    private final boolean union;
    private final List<Field> fields = new ArrayList<>();
    private long usedBits;
    private long declaredBits;
    private int alignment = 1;

    public Struct(String title, boolean union) {
        this.title = title;
        this.union = union;
    }

    public void add(String name, Type type, int bits, Optional<Expr> initializer) {
        long start = place(usedBits, type, bits);
        long unit = (long) Math.max(type.size(), 1) * Byte.SIZE;
        long unitStart = bits == 0 ? start : start / unit * unit;
        fields.add(new Field(name, type, (int) (unitStart / Byte.SIZE), (int) (start - unitStart), bits, initializer));
        usedBits = Math.max(usedBits, start + (bits > 0 ? bits : (long) type.size() * Byte.SIZE));
        declaredBits = Math.max(
                declaredBits,
                place(declaredBits, type, bits) + (bits > 0 ? bits : (long) type.declaredSize() * Byte.SIZE));
        alignment = Math.max(alignment, type.alignment());
    }

    /** A bit-field follows the last one, unless it would then straddle two units of its type. */
    private long place(long used, Type type, int bits) {
        long unit = (long) (bits == 0 ? type.alignment() : type.size()) * Byte.SIZE;
        return union ? 0 : bits > 0 && used % unit + bits <= unit ? used : Math.ceilDiv(used, unit) * unit;
    }

    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    public boolean isUnion() {
        return union;
    }

    @Override
    public String title() {
        return title;
    }

    /** A bit-field is read and written as its whole unit, which must lie inside. */
    @Override
    public int size() {
        return Math.max(
                padded(usedBits),
                fields.stream()
                        .mapToInt(field -> field.offset() + field.type().size())
                        .max()
                        .orElse(0));
    }

    @Override
    public int declaredSize() {
        return padded(declaredBits);
    }

    @Override
    public int alignment() {
        return alignment;
    }

    @Override
    public long elements() {
        return Math.max(
                1, fields.stream().mapToLong(field -> field.type().elements()).sum());
    }

    private int padded(long bits) {
        return (int) Math.max(1, Math.ceilDiv(bits, (long) alignment * Byte.SIZE) * alignment);
    }
}
