package driftwood.engine.explain.time;

import static java.util.stream.Collectors.joining;

import driftwood.engine.chrono.Chrono;
import driftwood.engine.chrono.Counts.Step;
import driftwood.engine.chrono.DurationType;
import driftwood.engine.chrono.NumberCounts;
import driftwood.engine.chrono.Reps;
import driftwood.engine.chrono.Ticks;
import driftwood.engine.number.Format;
import driftwood.engine.number.Value;
import driftwood.engine.text.NumberText;
import driftwood.engine.text.input.Excerpt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Several durations in their common type, and what the operators make of them. */
public record MixedDurations(String common, List<Entry> converted, List<Entry> results, List<String> warnings) {
    private static final int MOST = 8;

    /** What was worked out, and what it came to; without a count, why it cannot be. */
    public record Entry(String expression, String text, Optional<Value> count) {}

    /**
     * Reads two or more durations with semicolons, or commas and spaces, between them.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static MixedDurations of(String list) {
        List<String> texts = Arrays.stream(list.split(";|, "))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
        if (texts.size() < 2 || texts.size() > MOST) {
            throw new IllegalArgumentException("Give 2 to " + MOST + " durations, such as 1[1/50]s; 40ms.");
        }
        List<Ticks<Value, Format>> all = texts.stream().map(Reps::duration).toList();
        NumberCounts counts = new NumberCounts();
        Chrono<Value, Format> chrono = new Chrono<>(counts);
        DurationType<Format> common =
                all.stream().map(Ticks::type).reduce(chrono::common).orElseThrow();
        List<Entry> converted = IntStream.range(0, all.size())
                .mapToObj(i -> entry(name(i) + " = " + Excerpt.of(texts.get(i)), () -> chrono.cast(all.get(i), common)))
                .toList();
        Ticks<Value, Format> a = all.get(0);
        Ticks<Value, Format> b = all.get(1);
        List<Entry> results = List.of(
                entry(
                        IntStream.range(0, all.size())
                                .mapToObj(MixedDurations::name)
                                .collect(joining(" + ")),
                        () -> all.stream()
                                .reduce((x, y) -> chrono.combine(Step.ADD, x, y))
                                .orElseThrow()),
                entry("a - b", () -> chrono.combine(Step.SUBTRACT, a, b)),
                attempt("a / b", () -> chrono.relate(Step.DIVIDE, a, b), ""),
                entry("a % b", () -> chrono.combine(Step.REMAINDER, a, b)));
        return new MixedDurations(
                "Their common tick is " + common.period().seconds() + " s, the longest that holds each exactly: "
                        + DurationReport.cppType(common) + ".",
                converted,
                results,
                counts.lines().stream()
                        .filter(line -> line.loss().isPresent())
                        .map(NumberCounts.Line::text)
                        .distinct()
                        .toList());
    }

    private static Entry entry(String expression, Supplier<Ticks<Value, Format>> work) {
        try {
            Ticks<Value, Format> ticks = work.get();
            return attempt(expression, ticks::count, ticks.type().period().suffix());
        } catch (IllegalArgumentException refused) {
            return new Entry(expression, String.valueOf(refused.getMessage()), Optional.empty());
        }
    }

    private static Entry attempt(String expression, Supplier<Value> work, String suffix) {
        try {
            Value count = work.get();
            return new Entry(expression, NumberText.shortest(count) + suffix, Optional.of(count));
        } catch (IllegalArgumentException refused) {
            return new Entry(expression, String.valueOf(refused.getMessage()), Optional.empty());
        }
    }

    private static String name(int index) {
        return Character.toString('a' + index);
    }
}
