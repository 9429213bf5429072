package org.kinne.io;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.kinne.core.SourceText;

/** Reads studies, models and scripts, in any encoding and with any line end. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns the decoded text, or refuses with the reason why the file cannot be read. */
    public static SourceText read(Path file) {
        try (InputFile input = InputFile.open(file, InputLimits.SCRIPT_BYTES)) {
            StringWriter text = new StringWriter();
            input.text(null).transferTo(text);
            return new SourceText(input.name(), text.toString());
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(file), e);
        }
    }
}
