package driftwood.app.cli;

import driftwood.engine.text.input.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Answers inputs one at a time. One that is refused gets its message, and the others go on. */
final class Batch {
    static final String STANDARD_INPUT = "-";

    private final Terminal terminal;
    private final boolean json;
    private boolean anyRefused;

    Batch(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
    }

    /** Whatever the parser did not know lands among the values. One hyphen may start a number, but two cannot. */
    static void rejectOptions(List<String> values, CommandSpec command) {
        values.stream()
                .filter(value -> value.matches("--[a-zA-Z].*"))
                .findFirst()
                .ifPresent(option -> {
                    throw new ParameterException(command.commandLine(), "Unknown option: '" + option + "'");
                });
    }

    /** Runs an answer, which throws {@link IllegalArgumentException} to refuse its input. */
    void answer(String input, Runnable answer) {
        try {
            answer.run();
        } catch (IllegalArgumentException refused) {
            anyRefused = true;
            String message = String.valueOf(refused.getMessage());
            if (json) {
                terminal.print(Json.refusal(input, message).toString());
            } else {
                terminal.complain(Excerpt.of(input) + ": " + message);
            }
        }
    }

    /** Answers each line of standard input as it comes, until that ends or nobody reads the output. */
    void answerLines(Consumer<String> answer) throws IOException {
        LineReader lines = new LineReader(terminal.in());
        while (!terminal.out().checkError()) {
            Optional<String> line = lines.next();
            if (line.isEmpty()) {
                return;
            }
            answer(line.get(), () -> answer.accept(line.get()));
        }
    }

    int status() {
        return anyRefused ? Commands.REFUSED : Commands.DONE;
    }
}
