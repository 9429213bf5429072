package org.kinne.io;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.kinne.core.SourceText;

/** Reads studies, models and scripts, in any encoding and with any line end. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns the decoded text, or refuses with the reason why the file cannot be read. */
    public static SourceText read(Path file) {
        return read(file, warning -> {});
    }

    /** Also tells {@code warnings} if the encoding had to be guessed. */
    public static SourceText read(Path file, Consumer<String> warnings) {
        try (InputFile input = InputFile.open(file, InputLimits.SCRIPT_BYTES)) {
            StringWriter text = new StringWriter();
            DecodedText decoded = input.text(null);
            decoded.transferTo(text);
            decoded.guessedEncoding()
                    .ifPresent(encoding -> warnings.accept(input.name() + " is not UTF-8, and was taken to be "
                            + encoding + ". If its text comes out wrong, save it as UTF-8."));
            return new SourceText(input.name(), text.toString());
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(file), e);
        }
    }
}
