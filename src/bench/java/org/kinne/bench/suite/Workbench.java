package org.kinne.bench.suite;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Runs and times commands from the project's root.
 *
 * @param folder where inputs and results may be written
 * @param smoke whether to run everything once at a hundredth of its size
 */
record Workbench(Path folder, boolean smoke) {
    /** A timed study and the rows of its summary. */
    record StudyRun(Timing timing, List<NamedCsvRecord> summary) {
        double seconds() {
            return timing.seconds();
        }

        double number(String estimator, String column) {
            return summary.stream()
                    .filter(row -> row.getField("estimator").equals(estimator))
                    .mapToDouble(row -> Double.parseDouble(row.getField(column)))
                    .findFirst()
                    .orElseThrow();
        }
    }

    int scaled(int size) {
        return smoke ? size / 100 : size;
    }

    /** Returns the run with the median time, with the greatest peak memory of all. */
    Timing time(int runs, String... command) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < (smoke ? 1 : runs); i++) {
            timings.add(Timing.of(List.of(command), folder));
        }
        timings.sort(Comparator.comparingDouble(Timing::seconds));
        Timing median = timings.get(timings.size() / 2);
        double peak = timings.stream().mapToDouble(Timing::megabytes).max().orElseThrow();
        return new Timing(median.seconds(), peak, median.output());
    }

    /** Times a study of benchmarks/studies from scratch, without its report. */
    StudyRun study(String name, int replicates, int threads, int runs) throws IOException, InterruptedException {
        Path results = folder.resolve(name);
        Timing timing = time(
                runs,
                "./kinne",
                "run",
                "benchmarks/studies/" + name + ".yaml",
                "--replicates=" + scaled(replicates),
                "--threads=" + threads,
                "--out=" + results,
                "--no-report",
                "--force");
        String summary = Files.readString(results.resolve("summary.csv"));
        return new StudyRun(
                timing, CsvReader.builder().ofNamedCsvRecord(summary).stream().toList());
    }

    /** Returns the first line that a program gives as its version, or nothing if it is not installed. */
    Optional<String> version(String program) throws InterruptedException {
        try {
            return Optional.of(
                    time(1, program, "--version").output().lines().findFirst().orElse(program));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
