package driftwood.engine.code.eval;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import driftwood.engine.code.types.Type;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.IntFormat;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.stream.Stream;

/** How a value of one type lies in memory. All five platforms are little-endian. */
public enum Cell {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    HALF(2),
    FLOAT(4),
    DOUBLE(8),
    X87(10),
    QUAD(16),
    POINTER(16);

    /** The mark of bytes that were zeroed or copied as bytes, and so may be read as anything. */
    static final byte ANY = 1;

    static final byte VECTOR = 2;

    static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, LITTLE_ENDIAN);
    static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, LITTLE_ENDIAN);
    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);

    final int size;
    /** What a store leaves in the marks, in every byte of a word. */
    final long marks;

    @SuppressWarnings("EnumOrdinal") // Any numbering will do, as long as each has its own.
    Cell(int size) {
        this.size = size;
        marks = 0x0101010101010101L * (VECTOR + 1 + ordinal());
    }

    /** The type must be no aggregate. */
    public static Cell of(Type type) {
        if (type instanceof Type.Pointer) {
            return POINTER;
        }
        return switch (type.scalar().orElseThrow().format()) {
            case IntFormat integer -> valueOf(integer.name());
            case FloatFormat floating ->
                Stream.of(HALF, FLOAT, DOUBLE, X87, QUAD)
                        .filter(cell -> cell.size * Byte.SIZE == floating.width())
                        .findFirst()
                        .orElseThrow();
        };
    }

    boolean isWide() {
        return size > Long.BYTES;
    }

    long low(byte[] bytes, int offset) {
        return switch (this) {
            case INT8 -> bytes[offset];
            case UINT8 -> bytes[offset] & 0xffL;
            case INT16 -> (short) SHORTS.get(bytes, offset);
            case UINT16, HALF -> (short) SHORTS.get(bytes, offset) & 0xffffL;
            case INT32 -> (int) INTS.get(bytes, offset);
            case UINT32, FLOAT -> (int) INTS.get(bytes, offset) & 0xffffffffL;
            case INT64, UINT64, DOUBLE, X87, QUAD, POINTER -> (long) LONGS.get(bytes, offset);
        };
    }

    long high(byte[] bytes, int offset) {
        return !isWide() ? 0 : (this == X87 ? UINT16 : INT64).low(bytes, offset + Long.BYTES);
    }

    void put(byte[] bytes, int offset, long low, long high) {
        switch (size) {
            case 1 -> bytes[offset] = (byte) low;
            case 2 -> SHORTS.set(bytes, offset, (short) low);
            case 4 -> INTS.set(bytes, offset, (int) low);
            default -> LONGS.set(bytes, offset, low);
        }
        if (isWide()) {
            (this == X87 ? UINT16 : INT64).put(bytes, offset + Long.BYTES, high, 0);
        }
    }

    void store(Segment segment, int offset, long low, long high) {
        put(segment.bytes, offset, low, high);
        put(segment.marks, offset, marks, marks);
    }
}
