package org.kinne.io.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how a table was saved. Whatever is null is told from the file.
 *
 * @param sheet a worksheet's name, or its number from 1
 * @param rowNames whether rows one cell longer than the header start with a row name
 * @param header whether the table has a header; without one the columns are called 1, 2, ...
 */
public record TableSettings(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Delimiter delimiter,
        @Nullable DecimalMark decimal,
        @Nullable Boolean rowNames,
        boolean header) {

    public TableSettings withSheet(String name) {
        return new TableSettings(name, encoding, delimiter, decimal, rowNames, header);
    }

    /** Returns the settings for a file that accompanies the one described: only the encoding carries over. */
    public TableSettings forAnotherFile() {
        return new TableSettings(null, encoding, null, null, null, true);
    }
}
