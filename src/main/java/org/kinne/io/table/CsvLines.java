package org.kinne.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.InputFile;
import org.kinne.io.InputLimits;

/** Splits lines at one character, with the quoting of CSV. */
final class CsvLines implements Lines {
    private final String name;
    private final Iterator<CsvRecord> records;
    private final long linesBefore;
    private long lastLine;

    /**
     * Reads from the start of {@code text}.
     *
     * @param paddedQuotes whether blanks may stand around quoted cells, which takes a slower parser
     */
    CsvLines(String name, Reader text, char separator, boolean paddedQuotes, long linesBefore) {
        this.name = name;
        this.linesBefore = linesBefore;
        this.lastLine = linesBefore;
        this.records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(2 * InputLimits.LINE_CHARACTERS)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(InputLimits.COLUMNS)), text)
                .iterator();
    }

    @Override
    public @Nullable Line next() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                lastLine = linesBefore + record.getStartingLineNumber();
                Line line = new Line(lastLine, record.getFields());
                if (!line.isBlank()) {
                    return line;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(name, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw explain(e);
        }
    }

    private BadInputException explain(CsvParseException error) {
        if (error.getCause() instanceof BadInputException cause) {
            return cause;
        }
        Location location = new Location(name, lastLine + 1);
        if ((error + " " + error.getCause()).contains("surpassed the maximum limit")) {
            return InputLimits.exceeded(location, "The line", InputLimits.COLUMNS, "cells");
        }
        return new BadInputException(
                location,
                "A quotation mark is not closed, or text follows the closing one. Remove it, or write it twice inside"
                        + " a quoted cell.",
                error);
    }
}
