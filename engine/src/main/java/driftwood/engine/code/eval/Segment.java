package driftwood.engine.code.eval;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A stretch of memory: the globals, the stack, a string literal or one vector's elements. */
final class Segment {
    private static final int PAGE_BITS = 8;

    byte[] bytes;
    /** For each byte, 0 until it is initialised, and then what was stored there. */
    byte[] marks;

    int length;
    /** The scalars that it holds, toward the limit on memory. */
    long elements;

    /** The segments of the vectors that lie here, by offset. A vector lives until its place is used again. */
    final NavigableMap<Integer, Integer> vectors = new TreeMap<>();

    /** What an observer keeps beside the values, in pages that exist only once they are used. */
    private @Nullable Object[] @Nullable [] notes = new Object[0][];

    Segment(int length) {
        this.length = length;
        bytes = new byte[length];
        marks = new byte[length];
    }

    void setLength(int wanted) {
        if (wanted > bytes.length) {
            int capacity = Math.max(wanted, bytes.length + bytes.length / 2);
            bytes = Arrays.copyOf(bytes, capacity);
            marks = Arrays.copyOf(marks, capacity);
        }
        length = wanted;
    }

    @Nullable
    Object note(int offset) {
        @Nullable Object[] page = offset >> PAGE_BITS < notes.length ? notes[offset >> PAGE_BITS] : null;
        return page == null ? null : page[offset % page.length];
    }

    /** Gives the count of pages that this added. */
    int setNote(int offset, @Nullable Object note) {
        int index = offset >> PAGE_BITS;
        @Nullable Object[] page = index < notes.length ? notes[index] : null;
        if (page != null || note == null) {
            if (page != null) {
                page[offset % page.length] = note;
            }
            return 0;
        }
        notes = index < notes.length ? notes : Arrays.copyOf(notes, 2 * index + 1);
        notes[index] = new Object[1 << PAGE_BITS];
        return 1 + setNote(offset, note);
    }

    int notePages() {
        return (int) Arrays.stream(notes).filter(Objects::nonNull).count();
    }

    boolean hasNotes() {
        return notes.length > 0;
    }
}
