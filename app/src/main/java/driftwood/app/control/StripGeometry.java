package driftwood.app.control;

import driftwood.app.theme.Face;
import driftwood.engine.explain.BitLayout;
import driftwood.engine.explain.BitLayout.Bit;
import driftwood.engine.explain.BitLayout.Group;
import driftwood.engine.explain.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where each bit of a strip goes. A strip shrinks to fit, and past that wraps at the edges of fields and bytes. */
final class StripGeometry {
    /** A bit and its top left corner. */
    record Cell(Bit bit, Field field, double x, double y) {}

    /** A field's name, and the middle of its left edge. */
    record Caption(String text, Field field, double x, double y, double width) {}

    static final double CAPTION_SIZE = 0.8;

    private static final double WIDEST_CELL = 1.6;
    private static final double NARROWEST_CELL = 0.8;
    private static final double CAPTION_HEIGHT = 1.25;
    private static final double FIELD_GAP = 0.45;
    private static final double BYTE_GAP = 0.22;
    private static final int DISCARDED_BITS = 3;

    final List<Cell> cells = new ArrayList<>();
    final List<Caption> captions = new ArrayList<>();
    final double pitch;
    final double cellHeight;

    private final double em;
    private final double width;
    private double x;
    private double y;

    private StripGeometry(BitLayout layout, double pitch, double width, double em) {
        this.pitch = pitch;
        this.width = width;
        this.em = em;
        cellHeight = Math.rint(em * 1.75);
        y = Math.rint(em * CAPTION_HEIGHT);
        layout.groups().forEach(this::place);
    }

    /** With room for discarded bits, whether or not there are any now, the strip keeps still as its value changes. */
    static StripGeometry fit(BitLayout layout, double width, double em, boolean roomForDiscarded) {
        BitLayout longest = roomForDiscarded ? withDiscarded(layout) : layout;
        // In one line, the length grows by a pixel for each cell with every pixel of pitch.
        double narrowest = Math.ceil(em * NARROWEST_CELL);
        StripGeometry tightest = new StripGeometry(longest, narrowest, Double.MAX_VALUE, em);
        double spare = Math.floor((width - tightest.x) / Math.max(tightest.cells.size(), 1));
        return new StripGeometry(
                layout,
                spare < 0 ? Math.rint(em * 1.05) : Math.min(narrowest + spare, Math.rint(em * WIDEST_CELL)),
                width,
                em);
    }

    private static BitLayout withDiscarded(BitLayout layout) {
        Group blank = new Group(Field.DISCARDED, "", Collections.nCopies(DISCARDED_BITS, new Bit(-1, false, "")));
        return new BitLayout(Stream.concat(
                        layout.groups().stream().filter(group -> group.field() != Field.DISCARDED), Stream.of(blank))
                .toList());
    }

    double height() {
        return y + cellHeight + Math.rint(em * 0.2);
    }

    Optional<Cell> at(double pointX, double pointY) {
        return cells.stream()
                .filter(cell -> pointX >= cell.x()
                        && pointX < cell.x() + pitch
                        && pointY >= cell.y()
                        && pointY < cell.y() + cellHeight)
                .findFirst();
    }

    private void place(Group group) {
        List<Bit> bits = group.bits();
        boolean lettered = group.field() == Field.DISCARDED && !group.caption().isEmpty();
        double captionWidth = Face.TEXT.width(group.caption(), em * CAPTION_SIZE);
        x += cells.isEmpty() ? 2 : Math.rint(em * FIELD_GAP * (group.field() == Field.DISCARDED ? 2 : 1));
        double start = x;
        for (int from = 0, to; from < bits.size(); from = to) {
            to = byteEnd(bits, from);
            x += from == 0 ? 0 : Math.rint(em * BYTE_GAP);
            if (x + (to - from) * pitch > width && x > 2) {
                x = 2;
                y += cellHeight + Math.rint(em * CAPTION_HEIGHT);
                start = x;
            }
            if (lettered) {
                addLetters(group);
            } else if (from == 0) {
                captions.add(new Caption(group.caption(), group.field(), x, y - em * CAPTION_HEIGHT / 2, captionWidth));
                // A lone bit stands under the middle of its name.
                x += bits.size() == 1 ? Math.rint(Math.max(0, captionWidth - pitch) / 2) : 0;
            }
            for (Bit bit : bits.subList(from, to)) {
                cells.add(new Cell(bit, group.field(), x, y));
                x += pitch;
            }
        }
        x = Math.max(x, Math.rint(start + Math.min(captionWidth, width)));
    }

    /** G, R and S each stand over their own bit. */
    private void addLetters(Group group) {
        String letters = group.caption().replace(" ", "");
        for (int i = 0; i < letters.length(); i++) {
            String letter = letters.substring(i, i + 1);
            double letterWidth = Face.TEXT.width(letter, em * CAPTION_SIZE);
            captions.add(new Caption(
                    letter,
                    group.field(),
                    x + i * pitch + (pitch - 1 - letterWidth) / 2,
                    y - em * CAPTION_HEIGHT / 2,
                    letterWidth));
        }
    }

    /** An exponent reads as one number, so it is never split. */
    private static int byteEnd(List<Bit> bits, int from) {
        int to = from + 1;
        boolean reachesBitZero = bits.getLast().index() == 0;
        while (to < bits.size() && !(reachesBitZero && bits.get(to).index() % Byte.SIZE == Byte.SIZE - 1)) {
            to++;
        }
        return to;
    }
}
