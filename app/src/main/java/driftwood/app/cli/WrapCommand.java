package driftwood.app.cli;

import com.google.gson.JsonObject;
import driftwood.engine.chrono.Dates;
import driftwood.engine.clock.counter.TickCounter;
import driftwood.engine.exact.Rational;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.time.CounterWords;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code driftwood wrap}. */
@Command(name = "wrap", description = "Tells how long a counter lasts, and the date on which it wraps.")
final class WrapCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--epoch", paramLabel = "DATE", description = "When it is zero. The default is 1970-01-01.")
    private String epoch = "1970-01-01";

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Parameters(
            arity = "1..*",
            paramLabel = "REP:PERIOD",
            description = "Such as int32:s, uint32:ms, uint10:wk or float:s.")
    private List<String> counters = new ArrayList<>();

    WrapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Batch batch = new Batch(terminal, json);
        counters.forEach(counter -> batch.answer(counter, () -> show(TickCounter.of(counter), Dates.read(epoch))));
        return batch.status();
    }

    private void show(TickCounter counter, Rational start) {
        String date = Dates.iso(start.add(counter.lasts()));
        if (json) {
            JsonObject object = new JsonObject();
            object.addProperty("lastsSeconds", Figures.whole(counter.lasts()));
            object.addProperty("wrapsAt", date);
            object.addProperty("wraps", counter.cycle().isPresent());
            terminal.print(object.toString());
        } else {
            terminal.print(terminal.bold(CounterWords.range(counter)));
            terminal.printLabelled("lasts", Figures.whole(counter.lasts()) + " s");
            terminal.printLabelled("from", Dates.iso(start));
            terminal.printLabelled("until", date);
        }
    }
}
