package driftwood.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;

/** The streams of a command, always in UTF-8. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
    public static Terminal ofThisProcess() {
        boolean colour = Optional.ofNullable(System.console())
                        .filter(Console::isTerminal)
                        .isPresent()
                && System.getenv("NO_COLOR") == null
                && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), colour);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    /** Ends lines the same way on every system. */
    void print(String line) {
        out.write(line + "\n");
    }

    void printLabelled(String label, String text) {
        print("  " + faint(String.format(Locale.ROOT, "%-10s", label)) + text);
    }

    void complain(String message) {
        out.flush();
        err.println("driftwood: " + message);
        err.flush();
    }

    String bold(String text) {
        return styled("1", text);
    }

    String faint(String text) {
        return styled("2", text);
    }

    String marked(String text) {
        return styled("4;33", text);
    }

    private String styled(String code, String text) {
        return colour && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
