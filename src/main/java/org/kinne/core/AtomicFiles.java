package org.kinne.core;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes files so that a reader, or a crash, sees either the old content or all of the new. */
public final class AtomicFiles {
    /** The ending of a file that is still being written. */
    public static final String UNFINISHED = ".kinne-tmp";

    private AtomicFiles() {}

    /** Produces a file's bytes. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes {@code file}, making its folder if need be. */
    public static void write(Path file, Content content) {
        Path draft = file.resolveSibling(file.getFileName() + UNFINISHED);
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Returns the failure to report when {@code file} could not be written. */
    public static RunFailedException cannotWrite(Path file, IOException cause) {
        String reason =
                cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
        return new RunFailedException(
                "Cannot write " + file + " (" + reason
                        + "). Check the path and the free space, then repeat the command.",
                cause);
    }
}
