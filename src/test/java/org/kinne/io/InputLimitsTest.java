package org.kinne.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kinne.testing.Cli;
import org.kinne.testing.Scratch;

/** Each input is past one limit, and must be refused by a program that has 256 MB of heap. */
class InputLimitsTest {
    private static final String HEADER = "id,mother,father\n";

    private final Scratch files;

    InputLimitsTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @Test
    void tooManyLines() throws Exception {
        assertThat(refusal(repeated("mother\n", "m\n".repeat(500_000), 41))).contains("more than 20,000,000 lines");
    }

    @Test
    void anEndlessLine() throws Exception {
        assertThat(refusal(repeated(HEADER, "x".repeat(1_000_000), 900)))
                .contains("line 2", "more than 1,000,000 characters");
    }

    @Test
    void gzipThatUnpacksTooFar() throws Exception {
        assertThat(refusal(repeated(HEADER, ("x".repeat(995) + ",m,f\n").repeat(1000), 1001)))
                .contains("The unpacked file has more than 1,000 MB");
    }

    @Test
    void aWorkbookThatUnpacksTooFar() throws Exception {
        assertThat(refusal(workbook("xl/sharedStrings.xml", "<si><t>x</t></si>".repeat(60_000), 50)))
                .contains("The workbook's text has more than 50 MB");
    }

    @Test
    void aGiantCellInAWorkbook() throws IOException {
        assertThat(Cli.refused("estimate", workbook("xl/worksheets/sheet1.xml", "x".repeat(1_000_000), 2)))
                .contains("A cell has more than 1,000,000 characters");
    }

    @Test
    void tooManyCellsOrGroups() {
        assertThat(Cli.refused("estimate", files.text("wide.csv", HEADER + "a,m,f\n" + "x,".repeat(50_001))))
                .contains("line 3", "more than 50,000 cells");
        String rows = IntStream.range(0, 10_001).mapToObj(i -> i + ",m,f\n").collect(Collectors.joining());
        assertThat(Cli.refused("estimate", files.text("many.csv", HEADER + rows), "--by", "id"))
                .contains("more than 10,000 groups");
    }

    /** Members of a gzip file follow one another, so a huge one is made without packing it all. */
    private Path repeated(String start, String block, int times) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(Scratch.gzip(start.getBytes(StandardCharsets.UTF_8)));
        Collections.nCopies(times, Scratch.gzip(block.getBytes(StandardCharsets.UTF_8)))
                .forEach(file::writeBytes);
        return files.bytes("big.csv.gz", file.toByteArray());
    }

    private Path workbook(String part, String block, int times) throws IOException {
        Path file = files.folder().resolve("big.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry(part));
            for (byte[] bytes : Collections.nCopies(times, block.getBytes(StandardCharsets.UTF_8))) {
                zip.write(bytes);
            }
        }
        return file;
    }

    private static String refusal(Path file) throws IOException, InterruptedException {
        Process process = Cli.process(List.of("-Xmx256m"), "estimate", file)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(2);
        return output;
    }
}
