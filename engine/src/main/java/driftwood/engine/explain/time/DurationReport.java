package driftwood.engine.explain.time;

import static java.util.stream.Collectors.joining;

import driftwood.engine.chrono.Chrono;
import driftwood.engine.chrono.DurationText;
import driftwood.engine.chrono.DurationType;
import driftwood.engine.chrono.NumberCounts;
import driftwood.engine.chrono.NumberCounts.Line;
import driftwood.engine.chrono.Reps;
import driftwood.engine.chrono.Ticks;
import driftwood.engine.chrono.TimeUnits;
import driftwood.engine.exact.Rational;
import driftwood.engine.explain.Figures;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.IntValue;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;

/**
 * One duration converted to another type, in all four ways.
 *
 * @param exact the true count of the target's ticks
 * @param ways cast, floor, ceil and round; a floating target has no round
 * @param working the operations of the cast
 */
public record DurationReport(
        Ticks<Value, Format> from,
        DurationType<Format> to,
        Rational exact,
        List<Way> ways,
        Chrono.Rule rule,
        List<Line> working) {
    /** A function of {@code <chrono>}, and the count that it gives. */
    public record Way(String function, String direction, Value count) {}

    /** Throws {@link IllegalArgumentException} if the ratio of the periods overflows. */
    public static DurationReport of(Ticks<Value, Format> from, DurationType<Format> to) {
        NumberCounts recorded = new NumberCounts();
        Chrono<Value, Format> quiet = new Chrono<>(new NumberCounts());
        List<Way> ways = new ArrayList<>(List.of(
                new Way(
                        "duration_cast",
                        "toward zero",
                        new Chrono<>(recorded).cast(from, to).count()),
                new Way("floor", "down", quiet.floor(from, to).count()),
                new Way("ceil", "up", quiet.ceil(from, to).count())));
        if (to.rep() instanceof IntFormat) {
            ways.add(new Way(
                    "round", "nearest, ties to even", quiet.round(from, to).count()));
        }
        Rational exact = from.count().exact().multiply(from.type().period().in(to.period()));
        return new DurationReport(
                from, to, exact, List.copyOf(ways), quiet.implicitRule(from.type(), to), recorded.lines());
    }

    public Value cast() {
        return ways.getFirst().count();
    }

    public List<Line> warnings() {
        return working.stream().filter(line -> line.loss().isPresent()).toList();
    }

    public String headline() {
        String start = DurationText.longForm(
                        NumberText.shortest(from.count()), from.type().period()) + " is ";
        String result = NumberText.shortest(cast());
        if (cast().isFinite() && cast().exact().equals(exact)) {
            return start + "exactly " + DurationText.longForm(result, to.period()) + ".";
        }
        boolean overflows = warnings().stream()
                .anyMatch(line -> line.loss()
                        .filter(kind -> kind.matches(".*overflow|wraparound|out-of-range"))
                        .isPresent());
        return start + DurationText.longForm(Figures.near(exact, 12), to.period()) + ", but duration_cast "
                + (overflows ? "overflows and gives " : "gives ") + Figures.distinct(cast())
                + (overflows || to.rep() instanceof FloatFormat
                        ? "."
                        : " and drops " + TimeWords.span(lost().abs().doubleValue()) + ".");
    }

    public String implicitly() {
        return "Without a cast this " + (rule.compiles() ? "compiles" : "does not compile") + ", because "
                + rule.reason() + ".";
    }

    /** What the cast does, before its operations. */
    public String plan() {
        Rational factor = from.type().period().in(to.period());
        NumberCounts counts = new NumberCounts();
        return factor.equals(Rational.ONE)
                ? "The periods are the same, so the count is only converted."
                : "One tick is " + factor + " of the target’s. The cast works in "
                        + Reps.title(counts.common(counts.common(from.type().rep(), to.rep()), counts.intmax())) + ":";
    }

    /** A program that prints the same. */
    public String cpp() {
        StringBuilder text = new StringBuilder(
                "#include <chrono>\n#include <cstdint>\n#include <iostream>\nusing namespace std::chrono;\n\nint main() {\n");
        text.append("    using To = ")
                .append(cppType(to))
                .append(";\n    ")
                .append(cppType(from.type()))
                .append(" d(")
                .append(cppCount(from.count()))
                .append(");\n");
        for (Way way : ways) {
            text.append("    auto by_")
                    .append(way.function().replace("duration_", ""))
                    .append(" = ")
                    .append(way.function())
                    .append("<To>(d);\n");
        }
        return text
                + ways.stream()
                        .map(way -> "+by_" + way.function().replace("duration_", "") + ".count()")
                        .collect(joining(" << ' ' << ", "    std::cout << ", " << '\\n';\n}\n"));
    }

    private Rational lost() {
        return exact.subtract(cast().exact()).multiply(to.period().seconds());
    }

    private static String cppCount(Value count) {
        if (count instanceof IntValue integer) {
            return integer.value().equals(IntFormat.INT64.min())
                    ? "INT64_MIN"
                    : integer.value() + (IntFormat.INT64.holds(integer.value()) ? "" : "ULL");
        }
        String digits = NumberText.shortest(count);
        return digits
                + (digits.matches("-?\\d+") ? ".0" : "")
                + (count.format().width() < Double.SIZE ? "f" : count.format().width() > Double.SIZE ? "L" : "");
    }

    public static String cppType(DurationType<Format> type) {
        Rational seconds = type.period().seconds();
        return TimeUnits.of(type.period())
                .filter(_ -> type.rep() == IntFormat.INT64)
                .map(TimeUnits::plural)
                .orElseGet(() -> "duration<" + Reps.cppName(type.rep()) + ", std::ratio<" + seconds.numerator()
                        + (seconds.isInteger() ? "" : ", " + seconds.denominator()) + ">>");
    }
}
