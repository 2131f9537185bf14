package driftwood.engine.text.input;

import java.util.Arrays;

/** Tells the decimal mark from the marks that group digits, as they are written around the world. */
final class Separators {
    private Separators() {}

    /** Whether a lone comma could be either, as in {@code 1,234}. */
    static boolean isAmbiguous(String written) {
        return written.matches("[1-9]\\d{0,2},\\d{3}");
    }

    /** The digits with at most a point among them. */
    static String strip(String written) {
        int mark = decimalMark(written);
        String whole = mark < 0 ? written : written.substring(0, mark);
        String fraction = mark < 0 ? "" : written.substring(mark + 1);
        if (!isWellGrouped(whole) || !isWellSpaced(fraction)) {
            throw new UnreadableException("The separators in “" + Excerpt.of(written)
                    + "” do not make one number. Use one decimal mark, and group digits in threes.");
        }
        String digits = digitsOf(whole) + "." + digitsOf(fraction);
        if (digits.length() == 1) {
            throw new UnreadableException("“" + Excerpt.of(written) + "” has no digits.");
        }
        return mark < 0 ? digitsOf(whole) : digits;
    }

    /** The last point or comma is the decimal mark, unless there are more of its kind. */
    private static int decimalMark(String written) {
        int last = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
        return last >= 0 && written.indexOf(written.charAt(last)) == last ? last : -1;
    }

    /** Underscores and apostrophes go between any digits, as in source code. Other marks make threes, or India's twos. */
    private static boolean isWellGrouped(String whole) {
        String[] groups = whole.split("[ .,]", -1);
        if (groups.length == 1) {
            return isBetweenDigits(whole);
        }
        int middle = groups[1].length();
        boolean oneKindOfMark = whole.chars()
                        .filter(mark -> !Character.isDigit(mark))
                        .distinct()
                        .count()
                == 1;
        return oneKindOfMark
                && (middle == 3 || (middle == 2 && whole.contains(",")))
                && groups[0].matches("[1-9]\\d{0," + (middle - 1) + "}")
                && Arrays.stream(groups, 1, groups.length - 1).allMatch(group -> group.length() == middle)
                && groups[groups.length - 1].length() == 3;
    }

    /** Tables space a long fraction in threes or fives. */
    private static boolean isWellSpaced(String fraction) {
        String[] groups = fraction.split(" ", -1);
        int size = groups[0].length();
        return groups.length == 1
                ? isBetweenDigits(fraction)
                : (size == 3 || size == 5)
                        && Arrays.stream(groups, 0, groups.length - 1).allMatch(group -> group.length() == size)
                        && groups[groups.length - 1].length() <= size;
    }

    private static boolean isBetweenDigits(String digits) {
        return digits.isEmpty() || Arrays.stream(digits.split("[_']", -1)).noneMatch(String::isEmpty);
    }

    private static String digitsOf(String text) {
        return text.replaceAll("\\D", "");
    }
}
