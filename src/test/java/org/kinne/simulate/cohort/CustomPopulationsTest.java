package org.kinne.simulate.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.BadInputException;
import org.kinne.simulate.Population;
import org.kinne.simulate.cohort.Models.Mean;

class CustomPopulationsTest {
    private static final OptionalDouble NO_FORMULA = OptionalDouble.empty();

    private final UniformRandomProvider random = Models.random();

    @Test
    void exponentialWeightsHaveTheTruthsOfTheirUrn() {
        Population custom = CustomPopulations.ofWeights(
                30,
                10,
                stream -> stream.doubles(30).map(u -> -Math.log1p(-u)).toArray(),
                NO_FORMULA,
                Models.customSample("offspring=10"));
        Population urn = Models.of("negative-binomial size=30 shape=1", "offspring=10");
        assertThat(Models.expected(custom).get("Ne")).isCloseTo(15.5, withinPercentage(0.4));
        assertThat(Models.fixation(custom)).isCloseTo(Models.fixation(urn), withinPercentage(0.5));
    }

    @Test
    void aRuleOfEqualFamiliesIsTheEqualisedModel() {
        Population custom = CustomPopulations.ofOffspringNumbers(
                12,
                stream -> IntStream.generate(() -> 3).limit(12).toArray(),
                NO_FORMULA,
                Models.customSample("offspring=30"));
        assertThat(Models.expected(custom).get("Ne")).isCloseTo(17.5, within(1e-6));
        assertThat(Models.fixation(custom))
                .isCloseTo(Models.fixation(PlainModel.EQUALISED.population(12, 2)), within(1e-6));
    }

    private static Population sometimesSmall(OptionalDouble ne) {
        return CustomPopulations.ofOffspringNumbers(
                3,
                stream -> stream.nextBoolean() ? new int[] {2, 0, 0} : new int[] {3, 2, 1},
                ne,
                Models.customSample("offspring=4"));
    }

    @Test
    void redrawingSmallCohortsChangesTheTruthToMatch() {
        Population population = sometimesSmall(NO_FORMULA);
        Mean pairs = new Mean();
        for (int i = 0; i < 3000; i++) {
            pairs.add(Models.sibShare(Models.cohort(population.draw(random)), 0));
        }
        pairs.assertNear(4 / 15.0);
        assertThat(Models.expected(population).get("Ne")).isCloseTo(15 / 4.0, within(1e-6));
    }

    @Test
    void aStatedNeForbidsRedrawing() {
        Population population = sometimesSmall(OptionalDouble.of(2));
        assertThatThrownBy(() -> IntStream.range(0, 100).forEach(i -> population.draw(random)))
                .hasMessageContaining("drawing again would make its stated Ne wrong");
    }

    @ParameterizedTest
    @CsvSource({"-1, gave a parent the weight -1", "NaN, gave a parent the weight NA", "0, Every weight was 0"})
    void refusesImpossibleWeights(double weight, String message) {
        Population population = CustomPopulations.ofWeights(
                2, 5, stream -> new double[] {0, weight}, NO_FORMULA, Models.customSample("offspring=4"));
        assertThatThrownBy(() -> population.draw(random))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
