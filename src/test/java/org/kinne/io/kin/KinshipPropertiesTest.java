package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kinne.numerics.RandomStreams;
import org.kinne.testing.Estimated;
import org.kinne.testing.Scratch;
import tools.jackson.databind.JsonNode;

/** Row order, ID names and file format never change an estimate. */
class KinshipPropertiesTest {
    private static final String ESTIMATORS = "--estimator=pairs,set-regression,pwop,parents-chao";

    private final Scratch files;

    KinshipPropertiesTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyFormatGivesTheCountsOfBruteForceAndTheSameEstimates(int seed) {
        SampleFiles sample = SampleFiles.draw(new RandomStreams(seed, "formats").stream(0));
        long maternal = sample.pairsSharing(SampleFiles.Child::mother);
        long paternal = sample.pairsSharing(SampleFiles.Child::father);
        long full = sample.pairsSharing(child -> child.mother() + child.father());
        double comparisons = sample.children().size() * (sample.children().size() - 1) / 2.0;

        Estimated twoSexes = allAlike(sample.twoSexForms());
        assertThat(Stream.of("maternal", "paternal", "full").map(kind -> twoSexes.datum(kind + "_sib_pairs")))
                .containsExactly(maternal, paternal, full);
        assertThat(twoSexes.ne()).isCloseTo(4 * comparisons / (maternal + paternal), within(1e-9));
        assertThat(allAlike(sample.oneSexForms()).ne()).isCloseTo(comparisons / maternal, within(1e-9));
        assertThat(estimate(sample.otherForms().get("FRANz pedigree"), ESTIMATORS)
                        .ne())
                .isCloseTo(twoSexes.ne(), within(1e-9));
        assertThat(estimate(sample.otherForms().get("BestFSFamily"), ESTIMATORS).ne())
                .isCloseTo(2 * comparisons / full, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rowOrderAndNamesChangeNoEstimateOfAnyEstimator(int seed) {
        UniformRandomProvider random = new RandomStreams(seed, "order").stream(0);
        SampleFiles sample = new SampleFiles(SampleFiles.draw(random).children().stream()
                .map(child -> random.nextInt(20) > 0 ? child : new SampleFiles.Child(child.id(), child.mother(), "NA"))
                .toList());
        Map<String, String> names = new HashMap<>(Map.of("NA", "unknown"));
        // Names such as 7, 07 and 007 differ only as text.
        UnaryOperator<String> rename = name -> names.computeIfAbsent(
                name,
                old -> "0".repeat(names.size() / 3) + "7"
                        + List.of("", "é", "e1").get(names.size() % 3));
        List<SampleFiles.Child> changed = new ArrayList<>();
        sample.children()
                .forEach(child -> changed.add(new SampleFiles.Child(
                        rename.apply(child.id()), rename.apply(child.mother()), rename.apply(child.father()))));
        ListSampler.shuffle(random, changed);

        String parents = seed % 2 == 0 ? "--parents=separate" : "--parents=pooled";
        assertThat(estimate(new SampleFiles(changed).twoSexForms().get("pedigree"), parents)
                        .rows())
                .isEqualTo(
                        estimate(sample.twoSexForms().get("pedigree"), parents).rows());
    }

    private Estimated allAlike(Map<String, SampleFiles.Written> forms) {
        Estimated first = estimate(forms.values().iterator().next(), ESTIMATORS);
        List<JsonNode> expected = first.rows();
        forms.forEach((name, form) ->
                assertThat(estimate(form, ESTIMATORS).rows()).as(name).isEqualTo(expected));
        return first;
    }

    private Estimated estimate(SampleFiles.Written form, String option) {
        return Estimated.of(form.arguments(files.text("sample", form.text()), option));
    }
}
