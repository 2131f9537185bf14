package driftwood.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;

/** Lines of UTF-8, or of UTF-16 with a byte-order mark. A line without end cannot use up the memory. */
final class LineReader {
    private static final int LONGEST_LINE = 1_000_000;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader reader;

    LineReader(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(1);
        // Neither byte of the UTF-16 mark occurs in UTF-8.
        boolean wide = in.read() >= 0xfe;
        in.reset();
        reader = new BufferedReader(new InputStreamReader(in, wide ? UTF_16 : UTF_8));
    }

    /** The next line that is not blank, cut short if it is far beyond every limit. */
    Optional<String> next() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int character = reader.read(); character >= 0; character = reader.read()) {
            if (character == '\n' || character == '\r') {
                if (!line.toString().isBlank()) {
                    break;
                }
                line.setLength(0);
            } else if (character != BYTE_ORDER_MARK && line.length() < LONGEST_LINE) {
                line.append((char) character);
            }
        }
        return Optional.of(line.toString()).filter(text -> !text.isBlank());
    }
}
