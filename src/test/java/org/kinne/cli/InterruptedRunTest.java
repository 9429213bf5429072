package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;

/** Real processes, stopped by real signals. */
class InterruptedRunTest {
    private static final String STUDY = """
            replicates: 1000
            scenarios: [{population: {model: dominant-parent, size: 100, share: 0.1}, sample: {offspring: 50}}]
            estimators: [pairs, set-regression]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKilledRunResumesToTheSameBytes(boolean forcibly) throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
        Path out = folder.resolve("out");
        // Far more replicates than can finish, so the signal always finds the run at work.
        Process process = Cli.process(
                        List.of("-Dkinne.terminal=true"),
                        "run",
                        study,
                        "--out",
                        out,
                        "--replicates",
                        "1e9",
                        "--threads",
                        1)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (!Files.exists(out.resolve("checkpoints/cell-1.gz"))) {
                assertThat(process.waitFor(10, TimeUnit.MILLISECONDS))
                        .as("ended early")
                        .isFalse();
            }
            assertThat(Cli.refused("run", study, "--out", out, "--force"))
                    .contains("Another kinne run is using this folder");
            if (!forcibly) {
                process.destroy();
                process.waitFor();
                assertThat(folder.resolve("log"))
                        .content()
                        .contains("Replicates", "/1000000000", "the same command resumes")
                        .doesNotContain("\tat ");
                assertThat(Csv.number(Csv.rows(out.resolve("summary.csv")).get(0), "replicates"))
                        .isBetween(1.0, 1e9 - 1);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(out.resolve("manifest.json")).content().contains("\"complete\" : false");
        assertThat(Cli.refused("merge", out, "--out", folder.resolve("merged"))).contains("is unfinished");
        assertThat(Cli.ok("merge", out, "--partial", "--no-report", "--out", folder.resolve("merged"))
                        .out())
                .contains("PARTIAL RESULTS");

        long total =
                (long) Csv.number(Csv.rows(folder.resolve("merged/summary.csv")).get(0), "replicates") + 70_000;
        assertThat(Cli.ok("run", study, "--out", out, "--replicates", total, "--no-report")
                        .err())
                .contains("70,000 to compute");
        Cli.ok("run", study, "--out", folder.resolve("clean"), "--replicates", total, "--no-report");
        assertThat(out.resolve("summary.csv")).hasSameBinaryContentAs(folder.resolve("clean/summary.csv"));
    }
}
