package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.kinne.core.Location;
import org.kinne.estimate.Estimate;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.numerics.RandomStreams;
import org.kinne.simulate.Population;
import org.kinne.simulate.TruthKind;
import org.kinne.study.Catalog;
import org.kinne.study.Measure;

class ScriptedPopulationTest {
    private static final Catalog CATALOG = Scripts.load("""
            population('gamma-law', shape: 8) { fecundity { gamma(it.shape, 1) } }
            population('ranked') { weights { 1..it.size } }
            population('twins') {
                reproduction { [2] * it.size }
                truth { 2 * it.size - 1 }
            }
            population('negative') { fecundity { options, parent -> 1 - parent } }
            measure('close') { result, truth -> result.value.infinite ? null : abs(result.value - truth) < 1 }
            """).catalog();

    private static Population create(String name, int size) {
        return CATALOG.populations().get(name, Location.NONE).create(Map.of("size", size), Map.of("offspring", 6));
    }

    private static UniformRandomProvider random() {
        return new RandomStreams(3, "scripted").stream(0);
    }

    @Test
    void theTruthOfAFecundityLawIsSimulated() {
        // Gamma weights give Ne = (N shape + 1) / (shape + 1); the weights 1, 2, 3 give 36 / 14.
        assertThat(create("gamma-law", 4).truth(TruthKind.EXPECTED, random()).get("Ne"))
                .isCloseTo(33.0 / 9, withinPercentage(0.5));
        assertThat(create("ranked", 3).truth(TruthKind.EXPECTED, random()).get("Ne"))
                .isCloseTo(36.0 / 14, within(1e-9));
    }

    @Test
    void aReproductionRuleFixesTheFamiliesAndMayStateItsTruth() {
        Population twins = create("twins", 3);

        assertThat(((Cohort) twins.draw(random()).sample()).pools().get(0).families())
                .isEqualTo(FamilySizes.of(2, 2, 2));
        assertThat(twins.truth(TruthKind.EXPECTED, random())).containsEntry("Ne", 5.0);
    }

    @Test
    void anImpossibleWeightIsRefusedAtItsRule() {
        assertThatThrownBy(() -> create("negative", 3).draw(random()))
                .hasMessageContaining("line 7: The rule gave a parent -1");
    }

    @Test
    void aMeasureScoresTruthAsOneAndLeavesOutNull() {
        Measure.Score close = CATALOG.measures().get("close", Location.NONE).score();

        assertThat(close.of(Estimate.of("Ne", 10.5), 10)).isEqualTo(1);
        assertThat(close.of(Estimate.of("Ne", 12), 10)).isZero();
        assertThat(close.of(Estimate.of("Ne", Double.POSITIVE_INFINITY), 10)).isNaN();
    }
}
