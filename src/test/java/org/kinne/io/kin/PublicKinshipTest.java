package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;
import org.kinne.testing.Estimated;
import org.kinne.testing.PublicData;

/** Other people's files, against the figures that COLONY and their authors gave. */
class PublicKinshipTest {
    private static final String CUTTHROAT = "colony/cutthroat/str_BYD_2015/colony_input.";

    @Test
    void everyKnownAnswerIsMet() throws IOException {
        List<Map<String, String>> runs = tabSeparated("expected.tsv");
        assertThat(runs).hasSizeGreaterThan(30);
        for (Map<String, String> run : runs) {
            Estimated result = Estimated.byPairs(Stream.concat(
                            Stream.of(PublicData.file(run.get("file"))),
                            Stream.of(run.get("options").split(" ")).filter(word -> !word.isEmpty()))
                    .toArray());
            for (String field : List.of("known_mothers", "known_fathers", "maternal_sib_pairs", "paternal_sib_pairs")) {
                assertThat(result.datum(field)).as("%s of %s", field, run).isEqualTo(Long.parseLong(run.get(field)));
            }
            assertThat(result.ne()).as("%s", run).isCloseTo(Csv.number(run, "pairs_Ne"), within(5.1e-5));
            if (!run.get("colony_Ne").isEmpty()) {
                assertThat(Math.min(Math.round(result.ne()), Integer.MAX_VALUE))
                        .as("%s", run)
                        .isEqualTo(Long.parseLong(run.get("colony_Ne")));
            }
        }
    }

    @Test
    void theLampreyAuthorsFiguresAreReproduced() throws IOException {
        List<Map<String, String>> streams = tabSeparated("colony/lamprey2/genetic.estimates.txt");
        assertThat(streams).hasSize(17);
        for (Map<String, String> stream : streams) {
            Estimated result = Estimated.of(
                    PublicData.file("colony/lamprey2/" + stream.get("Pop") + ".Output.data.BestCluster"),
                    "--estimator=pwop,parents-chao,parents-jackknife");
            assertThat(result.number("pwop", "Ne", "estimate"))
                    .as("%s", stream)
                    .isCloseTo(Csv.number(stream, "Nb_PwoP"), withinPercentage(1e-5));
            assertThat(result.number("parents-chao", "parents", "estimate"))
                    .as("%s", stream)
                    .isCloseTo(Csv.number(stream, "Ns_Chao"), within(0.5));
            assertThat(result.number("parents-jackknife", "parents", "estimate"))
                    .as("%s", stream)
                    .isCloseTo(Csv.number(stream, "Ns_Jackknife"), withinPercentage(1e-5));
        }
    }

    @Test
    void everyKinshipFileGivesAResultOrSaysWhatToDo() throws IOException {
        for (String folder : List.of("colony", "cervus", "franz", "sequoia", "pedigree")) {
            try (Stream<Path> files = Files.walk(PublicData.file(folder))) {
                files.filter(Files::isRegularFile).forEach(PublicKinshipTest::givesAResultOrAdvice);
            }
        }
    }

    private static void givesAResultOrAdvice(Path file) {
        String name = file.getFileName().toString();
        if (name.matches(".*\\.(Ne|ParentPair|[MP]aternity)")) {
            assertThat(Cli.refused("estimate", file)).contains(name, "Give the .BestConfig");
        } else if (name.endsWith("Dyad")) {
            assertThat(Cli.refused("estimate", file)).contains(name).containsAnyOf("--sample-size", "is empty");
        } else if (name.equals("genetic.estimates.txt")) {
            assertThat(Cli.refused("estimate", file)).contains("No column of parents", "--mother-column");
        } else {
            assertThat(Estimated.byPairs(file).ne()).as(name).isPositive();
        }
    }

    @Test
    void stackedRunsAreWarnedOfAndSplitIntoTheSingleRuns() {
        Path stacked = PublicData.file("colony/resaved/lw_cohorts.txt");
        assertThat(Estimated.byPairs(stacked).warnings()).contains("numbered per run", "--by loc");
        List<Estimated> streams = Estimated.groups(stacked, "--by", "loc", "--estimator", "pairs");
        assertThat(streams)
                .hasSize(18)
                .allSatisfy(stream -> assertThat(stream.warnings()).doesNotContain("stacked"));
        assertThat(streams.get(0).ne()).isCloseTo(6.1382, within(1e-4));
    }

    @Test
    void programsOwnCountsAreFound() {
        Estimated trees = Estimated.byPairs(PublicData.file("colony/trees_monoecious_clones/trees_test.BestConfig"));
        assertThat(List.of(trees.datum("offspring"), trees.datum("selfed"))).containsExactly(710L, 92L);
        assertThat(Estimated.byPairs(PublicData.file("cervus/2009_2012.csv")).datum("offspring"))
                .isEqualTo(501);
        assertThat(Estimated.byPairs(PublicData.file("sequoia/test_ped.csv")).datum("offspring"))
                .isEqualTo(2135 - 137);
        assertThat(Estimated.byPairs(PublicData.file(CUTTHROAT + "BestFSFamily"))
                        .datum("full_sib_pairs"))
                .isEqualTo(Estimated.byPairs(PublicData.file(CUTTHROAT + "BestConfig"))
                        .datum("full_sib_pairs"));
    }

    @Test
    void dyadsAboveOneHalfGiveTheKnownDifferentAnswer() {
        Estimated dyads = Estimated.byPairs(
                PublicData.file(CUTTHROAT + "FullSibDyad"),
                "--half-sibs=" + PublicData.file(CUTTHROAT + "HalfSibDyad"),
                "--sample-size=53",
                "--min-probability=0.5");
        assertThat(dyads.ne()).isCloseTo(38.3, within(0.05));
        assertThat(dyads.warnings()).contains("do not reproduce its Ne", "not transitive");
    }

    private static List<Map<String, String>> tabSeparated(String name) throws IOException {
        return Csv.rows(Files.readString(PublicData.file(name)).replace('\t', ','));
    }
}
