package driftwood.engine.explain.number;

import driftwood.engine.number.Format;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value's bytes, and what {@code memcpy} would make of them in other types.
 *
 * @param littleEndian the bytes in the order of x86 and ARM memory, each as two hexadecimal digits
 */
public record SameBytes(List<String> littleEndian, List<Reading> readings) {
    /** What one type reads on a little-endian machine from the first bytes of each order. */
    public record Reading(Value fromLittleEndian, String littleEndianText, Value fromBigEndian, String bigEndianText) {}

    /** Reads the value as every type of its size, and as those of the other given formats that are narrower. */
    public static SameBytes of(Value value, List<Format> others) {
        int size = Math.ceilDiv(value.format().width(), Byte.SIZE);
        List<Integer> little = IntStream.range(0, size)
                .mapToObj(index -> value.bits().shiftRight(Byte.SIZE * index).intValue() & 0xff)
                .toList();
        List<Reading> readings = Stream.of(
                        Stream.of(value.format()),
                        Format.all().stream().filter(format -> format.width() == size * Byte.SIZE),
                        others.stream().filter(format -> format.width() < size * Byte.SIZE))
                .flatMap(formats -> formats)
                .distinct()
                .filter(format -> format.width() % Byte.SIZE == 0)
                .map(format -> reading(read(little, format), read(little.reversed(), format)))
                .toList();
        return new SameBytes(
                little.stream()
                        .map(each -> HexFormat.of().toHexDigits(each.byteValue()))
                        .toList(),
                readings);
    }

    public List<String> bigEndian() {
        return littleEndian.reversed();
    }

    private static Reading reading(Value little, Value big) {
        return new Reading(little, NumberText.shortest(little), big, NumberText.shortest(big));
    }

    private static Value read(List<Integer> memory, Format format) {
        BigInteger bits = BigInteger.ZERO;
        for (int each : memory.subList(0, format.width() / Byte.SIZE).reversed()) {
            bits = bits.shiftLeft(Byte.SIZE).or(BigInteger.valueOf(each));
        }
        return format.fromBits(bits);
    }
}
