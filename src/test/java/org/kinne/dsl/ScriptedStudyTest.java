package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;

class ScriptedStudyTest {
    private static final String SCENARIO = """
            study('s') {
                replicates 300
                scenario { population 'wright-fisher', size: 100; sample offspring: 30 }
                estimators 'x', 'akita'
            }
            """;

    @TempDir
    Path folder;

    private Cli run(String script, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.groovy"), script + "\n" + SCENARIO);
        return Cli.run("run", file, "--no-report", "--force", "--out", folder.resolve("out"), options);
    }

    private String summary() throws IOException {
        return Files.readString(folder.resolve("out/summary.csv"));
    }

    @Test
    void twinsGiveTheSameSummary() throws IOException {
        for (String twin : List.of("configs/skewed-reproduction.yaml", "dsl-examples/skewed-reproduction.groovy")) {
            Cli.run(
                    "run",
                    twin,
                    "--replicates",
                    100,
                    "--no-report",
                    "--out",
                    folder.resolve(Path.of(twin).getParent()));
        }

        assertThat(folder.resolve("configs/summary.csv"))
                .isNotEmptyFile()
                .hasSameBinaryContentAs(folder.resolve("dsl-examples/summary.csv"));
    }

    @Test
    void aScriptThatDrawsGivesTheSameSummaryOnAnyNumberOfThreads() throws IOException {
        String script = "def WEIGHTS = [1, 2]\nestimator('x') { n = it.size; n * WEIGHTS[random.nextInt(2)] }";
        run(script, "--threads", 1, "--replicates", 5000);
        String alone = summary();
        run(script, "--threads", 4, "--replicates", 5000);

        assertThat(summary()).isEqualTo(alone);
        assertThat(Csv.number(Csv.rows(alone).get(0), "mean")).isCloseTo(45, within(4 * 15 / Math.sqrt(5000)));
    }

    @Test
    void failuresAreCountedWithTheirFirstCauseAndTheStudyGoesOn() throws IOException {
        Cli result = run("estimator('x') { if (it.pairs > 6) throw new IllegalStateException('crowded'); 100 }");

        assertThat(result.exit()).isZero();
        assertThat(Csv.number(Csv.rows(summary()).get(0), "failed")).isStrictlyBetween(0.0, 300.0);
        assertThat(result.err())
                .contains("mine.groovy, line 1", "crowded", "--replay")
                .doesNotContain("\tat ");
    }

    @Test
    void anEstimatorThatAlwaysFailsStopsTheStudy() throws IOException {
        Cli result = run("estimator('x') { it.sise }", "--replicates", 1_000_000_000);

        assertThat(result.exit()).isNotZero();
        assertThat(result.err()).contains("Did you mean 'size'?", "1 | estimator('x') { it.sise }");
    }

    @Test
    void aRareChangeToSharedStateEndsTheRun() throws IOException {
        Cli result = run("def crowded = 0\nestimator('x') { if (it.pairs > 6) crowded++; 100 }");

        assertThat(result.exit()).isNotZero();
        assertThat(result.err()).contains("line 2: The script changes the variable 'crowded'");
        assertThat(folder.resolve("out/summary.csv")).doesNotExist();
    }

    @Test
    void anEndlessEstimatorHitsTheTimeLimit() throws IOException {
        assertThat(run("estimator('x') { while (true) { } }", "--time-limit", 0.2)
                        .err())
                .contains("did not return within the time limit");
    }

    @Test
    void aMisspeltKeyOfAStudyShowsItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("typo.groovy"), SCENARIO.replace("replicates", "replicats"));

        assertThat(Cli.refused("check", file))
                .contains("typo.groovy, line 2", "Did you mean 'replicates'?", "2 | replicats 300");
    }
}
