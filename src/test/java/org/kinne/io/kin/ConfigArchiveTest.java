package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kinne.testing.Cli;
import org.kinne.testing.Estimated;
import org.kinne.testing.Scratch;

class ConfigArchiveTest {
    private static final int OFFSPRING = 60;

    private final Scratch files;

    ConfigArchiveTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @Test
    void theEstimateIsTheBestConfigurationsAndTheIntervalCoversItsRivals() {
        Estimated best = Estimated.of(archive(block(-200, 2)));
        Estimated both = Estimated.of(archive(block(-200.5, 10), block(-200, 2)));
        String recommended = both.rows().get(0).get("estimator").asString();
        assertThat(both.datum("configurations")).isEqualTo(2);
        for (String estimator : List.of(recommended, "pairs")) {
            assertThat(both.number(estimator, "Ne", "estimate")).isEqualTo(best.number(estimator, "Ne", "estimate"));
            assertThat(both.number(estimator, "Ne", "upper"))
                    .isCloseTo(best.number(estimator, "Ne", "upper"), within(1e-9));
            assertThat(both.number(estimator, "Ne", "lower")).isLessThan(4 * 1770.0 / (2 * 6 * 45));
        }
    }

    @Test
    void anImprobableConfigurationCountsOnlyWithEqualWeights() {
        double alone = lower(Estimated.byPairs(archive(block(-200, 2))));
        Path file = archive(block(-200, 2), block(-260, 10));
        assertThat(lower(Estimated.byPairs(file))).isCloseTo(alone, within(1e-9));
        assertThat(Estimated.byPairs(file).warnings()).contains("--config-weights equal");
        assertThat(lower(Estimated.byPairs(file, "--config-weights=equal"))).isLessThan(alone / 5);
    }

    @Test
    void anArchiveThatIsCutShortIsRefused() {
        String cut = block(-201, 3).lines().limit(12).collect(Collectors.joining("\n"));
        assertThat(Cli.refused("estimate", archive(block(-200, 2), cut)))
                .contains("line 64", "has 10 offspring and the earlier ones have 60");
    }

    private static double lower(Estimated result) {
        return result.number("pairs", "Ne", "lower");
    }

    private Path archive(String... blocks) {
        return files.text("run.ConfigArchive", "Archived configurations\n" + String.join("", blocks));
    }

    /** Returns a configuration of full-sib families of one size. */
    private static String block(double logLikelihood, int familySize) {
        return IntStream.range(0, OFFSPRING)
                .mapToObj(i -> String.format(Locale.ROOT, "o%d,*%2$d,#%2$d,%2$d\n", i, 1 + i / familySize))
                .collect(Collectors.joining(
                        "",
                        String.format(Locale.ROOT, "Config#,1,LogLikelihood,%.10E\n", logLikelihood)
                                + "OffspringID,FatherID,MotherID,ClusterIndex\n",
                        ""));
    }
}
