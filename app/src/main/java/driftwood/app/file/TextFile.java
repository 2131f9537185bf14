package driftwood.app.file;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text however it was saved: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and with any line ends. */
public final class TextFile {
    static final int LIMIT = 1 << 20;

    private TextFile() {}

    /**
     * The text, with LF for line ends.
     *
     * @throws IOException with a message for the user
     */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (NoSuchFileException | AccessDeniedException failure) {
            throw new IOException(
                    failure instanceof NoSuchFileException
                            ? "There is no file " + file + "."
                            : "Permission to read " + file + " was denied.",
                    failure);
        }
    }

    /**
     * The same from a stream, which messages call by this name.
     *
     * @throws IOException with a message for the user
     */
    public static String read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(LIMIT + 1);
        if (bytes.length > LIMIT) {
            throw new IOException(name + " is over the limit of 1 MB.");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IOException(name + " is not a text file.");
        }
        return text.replaceFirst("^\uFEFF+", "").replaceAll("\r\n?", "\n");
    }

    /** UTF-16 without a mark gives itself away by a NUL beside its first character. */
    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] & bytes[1] & 0xfe) == 0xfe) {
            return new String(bytes, UTF_16);
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException _) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
