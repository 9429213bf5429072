package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private Path study(String population, String sample, String estimator) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                replicates: 2
                scenarios:
                  - population: {%s}
                    sample: {%s}
                estimators: [%s]
                """.formatted(population, sample, estimator));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: wright-fisher, size: 40 | offspring: 30 | pairs
            model: negative-binomial, size: 40, shape: 0.5 | offspring: 30, mothers: 20 | ratio-akita
            model: negative-binomial, size: 40, c: 3 | offspring: 30, mothers: 20, missed-pairs: 0.2 | ratio-akita
            model: two-sex, size: 40, mates: 2 | offspring: 30, mothers: 9, fathers: 12 | ratio-akita
            model: two-sex, size: 40, ploidy: haplodiploid | offspring: 30, fathers: 12 | ratio-akita
            model: two-sex, size: 40, ploidy: haplodiploid | offspring: 30, adults: 12, false-pairs: 0.01 | ratio-akita
            model: monoecious, size: 40, selfing: 0.3 | offspring: 30, adults: 12 | ratio-akita
            model: monoecious, size: 40 | offspring: 30, adults: 12, missed-parent-pairs: 0.1 | ratio-akita
            model: mark-recapture, size: 500 | marked: 100, caught: 80 | chapman
            model: mark-recapture, size: 500 | marked: 50, caught: 80, occasions: 4 | schnabel
            model: gamma, shape: 0.19, rate: 5.18 | observations: 30 | moments
            model: negative-binomial-counts, mean: 3, shape: 0.5 | observations: 30 | moments
            """)
    void theIndexedCommandGivesTheEstimatesAndTruthsOfRun(String population, String sample, String estimator)
            throws IOException {
        Path study = study(population, sample, estimator);
        Path samples = folder.resolve("samples");
        Cli.ok("simulate", study, "--out", samples);
        Cli.ok("run", study, "--out", folder.resolve("run"), "--save-replicates", "--no-report");

        List<Map<String, String>> run = ofSecondReplicate(folder.resolve("run/replicates.csv"));
        String command = ofSecondReplicate(samples.resolve("index.csv")).get(0).get("command");
        String printed = Cli.ok(words(command + " --format csv --estimator " + estimator))
                .out();
        assertThat(byQuantity(Csv.rows(printed), "estimate")).isNotEmpty().isEqualTo(byQuantity(run, "estimate"));
        String quantity = run.get(0).get("quantity");
        assertThat(byQuantity(ofSecondReplicate(samples.resolve("truths.csv")), "truth"))
                .containsEntry(quantity, run.get(0).get("truth_expected"));
    }

    @Test
    void aCloseKinSampleIsReadByCkmr() throws IOException {
        Path study = study(
                "model: age-structured, fecundity: [0, 2, 4], survival: [0.5, 0.5, 0], cohort-size: 400",
                "sampling-years: 3, per-year: 100",
                "ckmr");
        Path samples = folder.resolve("samples");
        Cli.ok("simulate", study, "--out", samples);
        Cli.ok("run", study, "--out", folder.resolve("run"), "--save-replicates", "--no-report");

        String command = ofSecondReplicate(samples.resolve("index.csv")).get(0).get("command");
        Map<String, String> printed =
                byQuantity(Csv.rows(Cli.ok(words(command + " --format csv")).out()), "estimate");
        Map<String, String> run = byQuantity(ofSecondReplicate(folder.resolve("run/replicates.csv")), "estimate");
        assertThat(Double.parseDouble(printed.get("Ne")))
                .isCloseTo(Double.parseDouble(run.get("Ne")), withinPercentage(0.1));
    }

    /** Splits a command as a shell would, leaving out the program's name. */
    private static Object[] words(String command) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(command)
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray();
    }

    private static List<Map<String, String>> ofSecondReplicate(Path file) throws IOException {
        return Csv.rows(file).stream()
                .filter(row -> row.get("replicate").equals("2"))
                .toList();
    }

    private static Map<String, String> byQuantity(List<Map<String, String>> rows, String column) {
        return rows.stream().collect(Collectors.toMap(row -> row.get("quantity"), row -> row.get(column)));
    }

    @Test
    void replacesOnlyItsOwnFilesAndOnlyWithForce() throws IOException {
        Path study = study("model: wright-fisher, size: 40", "offspring: 30, mothers: 5", "pairs");
        Path samples = folder.resolve("my samples");
        assertThat(Cli.ok("simulate", study, "--out", samples).out())
                .contains("Wrote 2 samples", "kinne estimate '" + samples.resolve("cell-1/replicate-1.csv") + "'");
        Path notes = Files.writeString(samples.resolve("cell-1/replicate-2/notes.txt"), "mine");
        String first = Files.readString(samples.resolve("cell-1/replicate-1.csv"));

        assertThat(Cli.refused("simulate", study, "--out", samples, "--seed", 9))
                .contains("already holds index.csv", "--force");
        assertThat(samples.resolve("cell-1/replicate-1.csv")).hasContent(first);

        Cli.ok("simulate", study, "--out", samples, "--replicates", 1, "--force");
        assertThat(samples.resolve("cell-1/replicate-1.csv")).hasContent(first);
        assertThat(samples.resolve("cell-1/replicate-2.csv")).doesNotExist();
        assertThat(samples.resolve("cell-1/replicate-2/adults.csv")).doesNotExist();
        assertThat(notes).hasContent("mine");
        assertThat(Cli.refused("simulate", study, "--out", notes)).contains("This is a file");
    }

    @Test
    void saysWhenItWritesOnlyTheFirstReplicates() throws IOException {
        Path study = study("model: wright-fisher, size: 40", "offspring: 5", "pairs");
        Files.writeString(study, Files.readString(study).replace("replicates: 2", "replicates: 1000000"));
        assertThat(Cli.ok("simulate", study, "--out", folder.resolve("out")).err())
                .contains("the first 100 of the study's 1,000,000 replicates");
        assertThat(Csv.rows(folder.resolve("out/index.csv"))).hasSize(100);
    }
}
