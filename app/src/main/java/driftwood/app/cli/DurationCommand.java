package driftwood.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import driftwood.engine.chrono.NumberCounts;
import driftwood.engine.chrono.Reps;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.time.DurationReport;
import driftwood.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code driftwood duration}. */
@Command(name = "duration", description = "Converts a std::chrono duration by duration_cast, floor, ceil and round.")
final class DurationCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--from",
            paramLabel = "REP:PERIOD",
            description = "Such as int32:ms or double:1001/30000. Not needed if the count has a unit.")
    private @Nullable String from;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "REP:PERIOD",
            description = "The same, or a period alone, which counts in int64.")
    private String to = "";

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Parameters(arity = "1..*", paramLabel = "COUNT", description = "Such as -2500, or 1340ms.")
    private List<String> counts = new ArrayList<>();

    DurationCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Batch.rejectOptions(counts, requireNonNull(spec));
        Batch batch = new Batch(terminal, json);
        // "5 ms" without quotes comes as two words.
        boolean unitApart =
                from == null && counts.size() == 2 && counts.getLast().matches("\\p{L}+");
        for (String count : unitApart ? List.of(String.join(" ", counts)) : counts) {
            batch.answer(
                    count,
                    () -> show(DurationReport.of(
                            from == null ? Reps.duration(count) : Reps.ticks(count, Reps.type(from)), Reps.type(to))));
        }
        return batch.status();
    }

    private void show(DurationReport report) {
        if (json) {
            terminal.print(json(report).toString());
            return;
        }
        terminal.print(terminal.bold(report.headline()));
        terminal.printLabelled("exact", Figures.whole(report.exact()));
        report.ways()
                .forEach(way -> terminal.printLabelled(
                        key(way),
                        NumberText.shortest(way.count()) + report.to().period().suffix()));
        terminal.print(report.implicitly() + "\n" + report.plan());
        report.working()
                .forEach(line -> terminal.print("  " + line.text()
                        + line.loss().map(kind -> " [" + kind + "]").orElse("")));
    }

    private static JsonObject json(DurationReport report) {
        JsonObject object = new JsonObject();
        report.ways().forEach(way -> object.addProperty(key(way), NumberText.shortest(way.count())));
        if (!object.has("round")) {
            object.add("round", JsonNull.INSTANCE);
        }
        object.addProperty("exact", Figures.whole(report.exact()));
        object.addProperty("implicit", report.rule().compiles());
        JsonArray warnings = new JsonArray();
        for (NumberCounts.Line line : report.warnings()) {
            JsonObject warning = new JsonObject();
            warning.addProperty("kind", line.loss().orElseThrow());
            warning.addProperty("message", line.text());
            warnings.add(warning);
        }
        object.add("warnings", warnings);
        return object;
    }

    private static String key(DurationReport.Way way) {
        return way.function().replace("duration_", "");
    }
}
