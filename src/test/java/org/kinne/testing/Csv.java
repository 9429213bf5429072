package org.kinne.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the program's CSV output in tests. */
public final class Csv {
    private Csv() {}

    public static List<Map<String, String>> rows(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    public static List<Map<String, String>> rows(Path file) throws IOException {
        return rows(Files.readString(file));
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column).replace("Inf", "Infinity").replace("NA", "NaN"));
    }

    /** Returns the rows by their value in one column, which must not repeat. */
    public static Map<String, Map<String, String>> by(String column, String text) {
        return rows(text).stream().collect(Collectors.toMap(row -> row.get(column), row -> row));
    }
}
