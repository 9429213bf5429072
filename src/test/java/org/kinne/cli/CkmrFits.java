package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;

/** Runs {@code kinne ckmr} for tests. */
final class CkmrFits {
    private CkmrFits() {}

    static Map<String, Map<String, String>> fit(Path model, String... options) {

        return Csv.by("quantity", Cli.ok("ckmr", model, "--format=csv", options).out());
    }

    static Map<String, Double> estimates(Path model, String... options) {
        Map<String, Double> estimates = new TreeMap<>();
        fit(model, options).forEach((name, row) -> estimates.put(name, Csv.number(row, "estimate")));
        return estimates;
    }

    /** Copies a model with its tables, and returns the model. */
    static Path copyModel(Path data, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(data)) {
            for (Path file : files.toList()) {
                Files.write(folder.resolve(file.getFileName().toString()), Files.readAllBytes(file));
            }
        }
        return folder.resolve("model.yaml");
    }

    static void assertClose(Map<String, Double> actual, Map<String, Double> expected, double percent) {
        expected.forEach(
                (name, value) -> assertThat(actual.get(name)).as(name).isCloseTo(value, withinPercentage(percent)));
    }
}
