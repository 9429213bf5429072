package org.kinne.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Parentage;
import org.kinne.testing.PublicData;

/** Intervals from 100 offspring of a real cohort, against the Ne of all that were sampled. */
class PublicSubsamplesTest {
    private static final int SUBSAMPLES = 1000;

    @ParameterizedTest
    @CsvSource({
        "pedigree/aj.pedigree.08.mendel.checked.txt, 1, 2, 229.7691",
        "pedigree/aj.pedigree.10.mendel.checked.txt, 1, 2, 122.6164",
        "pedigree/dayan_pedigree.txt, 1, 2, 1615.4305",
        "colony/lamprey1/bmr15_Output.data.BestCluster, 4, 3, 31.25"
    })
    void intervalsCoverTheFullSample(String file, int motherColumn, int fatherColumn, double ne, TestReporter reporter)
            throws IOException {
        List<String[]> rows = Files.readAllLines(PublicData.file(file)).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+", -1))
                .toList();
        Parentage all = new Parentage(parents(rows, motherColumn), parents(rows, fatherColumn));
        assertThat(Fits.of("pairs", Cohort.of(Breeding.DIPLOID, all)).get("Ne").value())
                .isCloseTo(ne, within(1e-4));
        List<Integer> offspring = IntStream.range(0, rows.size()).boxed().toList();
        UniformRandomProvider random = Fits.random(file);
        Map<String, Integer> covered = new TreeMap<>();
        for (int i = 0; i < SUBSAMPLES; i++) {
            int[] chosen = ListSampler.sample(random, offspring, 100).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            Findings fit = Fits.of("ms-robust", Cohort.of(Breeding.DIPLOID, all.select(chosen)));
            for (String quantity : List.of("Ne", "Ne_realised")) {
                covered.merge(quantity, Fits.covers(fit.get(quantity), ne) ? 1 : 0, Integer::sum);
            }
        }
        reporter.publishEntry(file, covered + " of " + SUBSAMPLES);
        assertThat(covered.values()).as("%s", covered).allMatch(count -> count >= 0.93 * SUBSAMPLES);
    }

    private static int[] parents(List<String[]> rows, int column) {
        Map<String, Integer> numbers = new HashMap<>();
        return rows.stream()
                .mapToInt(row -> Set.of("UK", "none").contains(row[column])
                        ? Parentage.UNKNOWN
                        : numbers.computeIfAbsent(row[column], name -> numbers.size()))
                .toArray();
    }
}
