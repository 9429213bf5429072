package org.kinne.simulate.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.Location;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;
import org.kinne.demography.Recaptures;
import org.kinne.estimate.Context;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.numerics.RandomStreams;
import org.kinne.simulate.Population;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.TruthKind;

class ClassicalPopulationsTest {
    private final UniformRandomProvider random = new RandomStreams(1, "classical").stream(0);

    @Test
    void recapturesAreHypergeometric() {
        Population pond = MarkRecapture.TYPE.create(Map.of("size", 50), Map.of("marked", 20, "caught", 30));
        double[] counts = IntStream.range(0, 20_000)
                .mapToDouble(i -> (double) ((Recaptures) pond.draw(random).sample()).recaptured())
                .toArray();
        Observations found = new Observations(Observations.Distribution.GAMMA, counts);
        double variance = 30 * 0.4 * 0.6 * 20 / 49;
        assertThat(found.mean()).isCloseTo(12, within(4 * Math.sqrt(variance / 20_000)));
        assertThat(found.variance()).isCloseTo(variance, within(4 * variance * Math.sqrt(2.0 / 20_000)));
    }

    @Test
    void marksAccumulateUntilEveryAnimalHasOne() {
        Population pond =
                MarkRecapture.TYPE.create(Map.of("size", 20), Map.of("marked", 5, "caught", 10, "occasions", 40));
        Recaptures data = (Recaptures) pond.draw(random).sample();
        assertThat(data.occasions()).hasSize(39).endsWith(new Recaptures.Occasion(20, 10, 10));
    }

    @Test
    void refusesACatchLargerThanThePopulation() {
        assertThatThrownBy(() -> MarkRecapture.TYPE.create(Map.of("size", 20), Map.of("marked", 5, "caught", 21)))
                .hasMessageContaining("'caught' is 21, but the population has only 20");
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, rate, 5.18, 0.19",
        "negative-binomial-counts, mean, 2, 0.5",
        "negative-binomial-counts, mean, 60, Inf"
    })
    void bothFitsRecoverTheParametersOfALargeDraw(String model, String key, String value, String shape) {
        Population population = PopulationProvider.discover()
                .get(model, Location.NONE)
                .create(Map.of(key, value, "shape", shape), Map.of("observations", 20_000));
        Sample sample = population.draw(random).sample();
        for (String method : List.of("moments", "likelihood")) {
            Findings found = Method.parse(method).estimate(sample, Context.of(0.9999));
            population
                    .truth(TruthKind.EXPECTED, random)
                    .forEach((quantity, truth) -> assertThat(truth)
                            .as(method + " " + quantity)
                            .isBetween(
                                    found.get(quantity).lower(),
                                    found.get(quantity).upper()));
        }
    }
}
