package driftwood.app.cli;

import static java.util.Objects.requireNonNull;

import driftwood.engine.explain.Words;
import driftwood.engine.explain.arithmetic.Calculation;
import driftwood.engine.explain.arithmetic.Operation;
import driftwood.engine.explain.arithmetic.Stage;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code driftwood calc}. */
@Command(name = "calc", description = "Works one operation in a floating-point format.")
final class CalcCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = CommonOptions.FLOATING_FORMATS + ". The default is double.")
    private Format format = FloatFormat.BINARY64;

    @Mixin
    private CommonOptions options = new CommonOptions();

    @Parameters(
            arity = "1..*",
            paramLabel = "OP A [B [C]]",
            hideParamSyntax = true,
            description =
                    "add, sub, mul, div, sqrt or fma, and its operands; or - for one operation a line from standard input.")
    private List<String> words = new ArrayList<>();

    CalcCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec command = requireNonNull(spec);
        Batch.rejectOptions(words, command);
        if (!(format instanceof FloatFormat floating)) {
            throw new ParameterException(
                    command.commandLine(), "calc works in floating-point formats, and " + format + " is an integer.");
        }
        Batch batch = new Batch(terminal, options.json);
        if (words.equals(List.of(Batch.STANDARD_INPUT))) {
            batch.answerLines(line -> show(List.of(line.strip().split("\\s+")), floating));
            return batch.status();
        }
        try {
            Operation.named(words.getFirst()).requireOperands(words.size() - 1);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage(), wrong);
        }
        batch.answer(String.join(" ", words), () -> show(words, floating));
        return batch.status();
    }

    private void show(List<String> request, FloatFormat floating) {
        Calculation calculation = Calculation.of(
                Operation.named(request.getFirst()), request.subList(1, request.size()), floating, options.rounding);
        if (options.json) {
            terminal.print(Json.of(calculation.result()).toString());
            return;
        }
        terminal.print(terminal.bold(calculation.headline()));
        for (Stage stage : calculation.working()) {
            terminal.print("  " + terminal.bold(Words.ofConstant(stage.kind())) + ". " + stage.text());
            stage.lines()
                    .forEach(line ->
                            terminal.printLabelled(String.format(Locale.ROOT, "%9s", line.label()), line.text()));
        }
        terminal.print("");
    }
}
