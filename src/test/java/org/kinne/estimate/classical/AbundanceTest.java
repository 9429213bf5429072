package org.kinne.estimate.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.demography.Recaptures;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.Method;

class AbundanceTest {
    private static Estimate estimate(String method, long marked, long caught, long recaptured) {
        return Method.parse(method)
                .estimate(Recaptures.of(marked, caught, recaptured), Context.of(0.95))
                .get("N");
    }

    /** The textbook cases that the FSA package quotes. */
    @ParameterizedTest
    @CsvSource({
        "lincoln-petersen, 948, 421, 167, 2389.87,",
        "chapman, 948, 421, 167, 2382.80,",
        "chapman, 421, 332, 88, 1577.94, 126.56",
        "chapman, 500, 149, 7, 9392.75, 3022.18",
        "likelihood, 948, 421, 167, 2389,",
        "schnabel, 948, 421, 167, 2389.87,"
    })
    void givesTheBookValues(String method, long marked, long caught, long recaptured, double value, Double se) {
        Estimate found = estimate(method, marked, caught, recaptured);
        assertThat(found.value()).isCloseTo(value, within(0.005));
        if (se != null) {
            assertThat(found.se()).isCloseTo(se, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({"400, 500, 44", "196, 90, 9", "30, 20, 1", "12, 15, 9"})
    void exactLimitsAreTheLastSizesThatNeitherTailRejects(int marked, int caught, int recaptured) {
        Estimate found = estimate("chapman", marked, caught, recaptured);
        int lower = (int) found.lower();
        int upper = (int) found.upper();
        assertThat(HypergeometricDistribution.of(lower, marked, caught).cumulativeProbability(recaptured))
                .isGreaterThanOrEqualTo(0.025);
        assertThat(HypergeometricDistribution.of(lower - 1, marked, caught).cumulativeProbability(recaptured))
                .isLessThan(0.025);
        assertThat(HypergeometricDistribution.of(upper, marked, caught).survivalProbability(recaptured - 1))
                .isGreaterThanOrEqualTo(0.025);
        assertThat(HypergeometricDistribution.of(upper + 1, marked, caught).survivalProbability(recaptured - 1))
                .isLessThan(0.025);
    }

    @Test
    void theLikelihoodOfSeveralOccasionsAgreesWithEnumeration() {
        Recaptures data = new Recaptures(List.of(
                new Recaptures.Occasion(30, 25, 3),
                new Recaptures.Occasion(52, 30, 9),
                new Recaptures.Occasion(73, 28, 8)));
        Function<Integer, Double> logLikelihood = size -> data.occasions().stream()
                .mapToDouble(each -> HypergeometricDistribution.of(size, (int) each.marked(), (int) each.caught())
                        .logProbability((int) each.recaptured()))
                .sum();
        List<Integer> sizes = IntStream.range(93, 1000).boxed().toList();
        int best = Collections.max(sizes, Comparator.comparing(logLikelihood));
        double floor = logLikelihood.apply(best) - 3.841459 / 2;
        List<Integer> kept = sizes.stream()
                .filter(size -> logLikelihood.apply(size) >= floor)
                .toList();
        Estimate found =
                Method.parse("likelihood").estimate(data, Context.of(0.95)).get("N");
        assertThat(List.of((int) found.lower(), (int) found.value(), (int) found.upper()))
                .containsExactly(kept.get(0), best, kept.get(kept.size() - 1));
    }

    @ParameterizedTest
    @CsvSource({"lincoln-petersen, 4585.54, 646.41", "chapman, 4500.00, 619.04"})
    void theLakeHasItsExactMeanAndSd(String method, double mean, double sd) {
        HypergeometricDistribution recaptures = HypergeometricDistribution.of(4500, 400, 500);
        Estimator estimator = Method.parse(method).estimator();
        double sum = 0;
        double squares = 0;
        double coverage = 0;
        for (int m = 1; m <= 120; m++) {
            Estimate found = estimator
                    .estimate(Recaptures.of(400, 500, m), Context.of(0.95))
                    .get("N");
            sum += recaptures.probability(m) * found.value();
            squares += recaptures.probability(m) * found.value() * found.value();
            coverage += found.lower() <= 4500 && 4500 <= found.upper() ? recaptures.probability(m) : 0;
        }
        assertThat(sum).isCloseTo(mean, within(0.005));
        assertThat(Math.sqrt(squares - sum * sum)).isCloseTo(sd, within(0.005));
        assertThat(coverage).isGreaterThanOrEqualTo(0.95);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lincoln-petersen", "likelihood"})
    void noRecapturesGiveALowerLimit(String method) {
        Estimate found = estimate(method, 50, 40, 0);
        assertThat(found.value()).isInfinite();
        assertThat(HypergeometricDistribution.of((int) found.lower(), 50, 40).probability(0))
                .isBetween(0.025, 0.0252);
        assertThat(found.note()).contains("only the lower limit");
    }

    @Test
    void limitsReachBeyondAnInt() {
        Estimate found = estimate("chapman", 1_000_000, 1_000_000, 1);
        assertThat(found.upper()).isCloseTo(1e12 / -Math.log(0.975), withinPercentage(0.01));
    }
}
