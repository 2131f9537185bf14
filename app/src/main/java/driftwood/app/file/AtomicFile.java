package driftwood.app.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /**
     * Replaces the file's contents.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Path file, ByteBuffer contents) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("Cannot write " + file + ": it is not an ordinary file.");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("Cannot write " + file + ": its folder does not exist.");
        }
        // Not createTempFile, whose files only their owner may read.
        Path draft = folder.resolve(".driftwood-" + UUID.randomUUID());
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                while (contents.hasRemaining()) {
                    channel.write(contents);
                }
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            Files.deleteIfExists(draft);
            String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new IOException("Cannot write " + file + ": " + cause + ".", failure);
        }
    }
}
