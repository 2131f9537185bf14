package driftwood.engine.number;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a format from what a user calls it. */
final class FormatNames {
    private static final Pattern CUSTOM = Pattern.compile("custom:(\\d{1,9}):(\\d{1,9})");

    private FormatNames() {}

    static Format find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        Matcher custom = CUSTOM.matcher(wanted);
        if (custom.matches()) {
            return FloatFormat.custom(Integer.parseInt(custom.group(1)), Integer.parseInt(custom.group(2)));
        }
        if (wanted.equals("int")) {
            return IntFormat.INT32;
        }
        return Format.all().stream()
                .filter(format -> format.id().equals(wanted) || format.title().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no format “" + name + "”. The formats are "
                        + Format.all().stream().map(Format::id).collect(joining(", "))
                        + " and custom:E:F."));
    }
}
