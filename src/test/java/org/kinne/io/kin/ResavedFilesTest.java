package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.testing.Estimated;
import org.kinne.testing.Scratch;

/** The example files give the same results however they are saved. It replaces standard input, so it runs alone. */
@Isolated
class ResavedFilesTest {
    private final Scratch files;

    ResavedFilesTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @ParameterizedTest
    @CsvSource({"larvae.BestConfig,--level=0.9", "streams.csv,--by=stream", "sibling-pairs.csv,--sample-size=25"})
    void everyWayOfSavingGivesTheSameResults(String name, String option) throws IOException {
        Path original = Path.of("examples", name);
        List<List<String>> rows = Files.readAllLines(original).stream()
                .map(line -> List.of(line.strip().split("[ ,]+", -1)))
                .toList();
        List<String> expected = results(original, option);
        savedForms(rows)
                .forEach((form, bytes) -> assertThat(results(files.bytes("saved", bytes), option))
                        .as(form)
                        .isEqualTo(expected));

        InputStream keyboard = System.in;
        try {
            System.setIn(new ByteArrayInputStream(Scratch.gzip(Files.readAllBytes(original))));
            assertThat(results(Path.of("-"), option)).isEqualTo(expected);
        } finally {
            System.setIn(keyboard);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,stream,DAM,SIRE",
                "off,Stream,mom,dad",
                "Offspring.ID,stream,Mum,Dad",
                "Offspring ID,stream,Mother ID,Father ID",
                "animal,stream,dam_id,sire_id"
            })
    void headersAreKnownInTheirUsualSpellings(String header) throws IOException {
        Path original = Path.of("examples", "streams.csv");
        String renamed = Files.readString(original).replaceFirst(".*", header);
        for (String separator : List.of(",", "   ")) {
            assertThat(results(files.text("renamed", renamed.replace(",", separator)), "--by=stream"))
                    .isEqualTo(results(original, "--by=stream"));
        }
    }

    private static Map<String, byte[]> savedForms(List<List<String>> rows) {
        String csv = join(rows, ",");
        Map<String, String> texts = new LinkedHashMap<>();
        for (String separator : List.of(",", ";", "\t", "|", " ", "   ", " \t ", ", ")) {
            texts.put("separated by '" + separator + "'", join(rows, separator));
        }
        texts.put("byte-order mark", "\uFEFF" + csv);
        texts.put("Markdown", "```\n" + join(rows, " | ").replaceFirst("\n", "\n---|:---:|---\n") + "```\n");
        texts.put("CRLF", csv.replace("\n", "\r\n"));
        texts.put("CR", csv.replace("\n", "\r"));
        texts.put("no last line end", csv.strip());
        texts.put("sep= line", "sep=;\n" + join(rows, ";"));
        texts.put("title", "Larvae, with mother and father; 2024\n\n" + csv);
        texts.put("title above blanks", "Results of the run\n" + join(rows, " "));
        texts.put("empty rows", csv.replace("\n", "\n\n,,,\n  \n"));
        texts.put("trailing separators", csv.replace("\n", ",\n"));
        texts.put(
                "upper-case header",
                csv.replaceFirst(".*", String.join(",", rows.get(0)).toUpperCase(Locale.ROOT)));
        texts.put("decimal commas", join(rows, ";").replace("\n", ";12,5\n").replaceFirst("12,5", "length"));
        texts.put("write.csv", "\"\"," + asR(rows, ","));
        texts.put("write.table", asR(rows, " "));
        Map<String, byte[]> forms = new LinkedHashMap<>();
        texts.forEach((form, text) -> forms.put(form, text.getBytes(StandardCharsets.UTF_8)));
        for (String encoding :
                List.of("UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250")) {
            forms.put(encoding, ("Köln\n" + join(rows, "\t")).getBytes(Charset.forName(encoding)));
        }
        forms.put("gzip", Scratch.gzip(csv.getBytes(StandardCharsets.UTF_8)));
        List<List<String>> titled = new ArrayList<>(List.of(List.of("Results"), List.of()));
        titled.addAll(rows);
        forms.put("xlsx", Scratch.workbook(Map.of("About", List.of(List.of("notes")), "Data", titled)));
        return forms;
    }

    private static String asR(List<List<String>> rows, String separator) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> Stream.concat(Stream.of(String.valueOf(i)).limit(i), rows.get(i).stream())
                        .collect(Collectors.joining("\"" + separator + "\"", "\"", "\"\n")))
                .collect(Collectors.joining());
    }

    private static String join(List<List<String>> rows, String separator) {
        return rows.stream().map(row -> String.join(separator, row) + "\n").collect(Collectors.joining());
    }

    private static List<String> results(Path file, String option) {
        return Estimated.groups(file, option, "--estimator=pairs,triples").stream()
                .map(group ->
                        "" + group.json().get("group") + group.json().get("data") + group.rows() + group.warnings())
                .toList();
    }
}
