package org.kinne.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.SourceText;

/** Reads studies, models and scripts. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns the decoded text, or refuses with the reason why the file cannot be read. */
    public static SourceText read(Path file) {
        try {
            String text = Files.readString(file).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
            return new SourceText(file.toString(), text);
        } catch (IOException e) {
            throw new BadInputException(Location.of(file.toString()), "The file cannot be read. Check its name.", e);
        }
    }
}
