package org.kinne.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.BadInputException;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;

class MsBayesTest {
    private static final int DRAWS = 600;
    /** The 0.999 quantile of chi-squared with three degrees of freedom. */
    private static final double CRITICAL = 16.27;

    /** Draws truths from the prior and data from the model; each truth must fall evenly among the posterior's quarters. */
    private static void assertCalibrated(
            String estimator, ContinuousDistribution skews, int adults, String... quantities) {
        UniformRandomProvider random = Fits.random(estimator);
        int[][] quarters = new int[quantities.length][4];
        for (int draw = 0; draw < DRAWS; draw++) {
            double ne = LogUniformDistribution.of(40, 400).createSampler(random).sample();
            double skew = skews.createSampler(random).sample();
            double parents = (ne - skew) / (1 - skew);
            FamilySizes families = Fits.simulate(40, ne, skew, random);
            Cohort cohort = Cohort.of(families);
            if (adults > 0) {
                int matched = HypergeometricDistribution.of((int) Math.round(parents), families.families(), adults)
                        .createSampler(random)
                        .sample();
                cohort = Fits.withAdults(families, adults, matched);
            }
            Findings fit = Fits.of(estimator + ":ne-prior=log-uniform/40/400", cohort, 0.5);
            Map<String, Double> truths = Map.of("Ne", ne, "skew", skew, "N", parents, "Ne/N", ne / parents);
            for (int q = 0; q < quantities.length; q++) {
                Estimate estimate = fit.get(quantities[q]);
                double truth = truths.get(quantities[q]);
                long quarter = DoubleStream.of(estimate.lower(), estimate.value(), estimate.upper())
                        .filter(quartile -> quartile < truth)
                        .count();
                quarters[q][(int) quarter]++;
            }
        }
        for (int q = 0; q < quantities.length; q++) {
            double statistic = Arrays.stream(quarters[q])
                    .mapToDouble(count -> Math.pow(count - DRAWS / 4.0, 2) / (DRAWS / 4.0))
                    .sum();
            assertThat(statistic)
                    .as("%s: %s", quantities[q], Arrays.toString(quarters[q]))
                    .isLessThan(CRITICAL);
        }
    }

    @Test
    void theGeneralPosteriorIsCalibrated() {
        assertCalibrated("ms-bayes:skew-prior=gamma/2/2", GammaDistribution.of(2, 0.5), 0, "Ne", "skew");
    }

    @Test
    void theJointPosteriorWithAdultsIsCalibrated() {
        assertCalibrated(
                "ms-bayes:model=negative-binomial:skew-prior=uniform/0.05/0.95",
                UniformContinuousDistribution.of(0.05, 0.95),
                20,
                "Ne",
                "skew",
                "N",
                "Ne/N");
    }

    @Test
    void agreesWithAFineGrid() {
        FamilySizes families = FamilySizes.ofCounts(new int[] {0, 40, 14, 6, 2, 1, 1});
        Findings fit = Fits.of("ms-bayes", families);
        Estimate ne = fit.get("Ne");
        double[] below = new double[4];
        double total = 0;
        for (int i = 0; i < 1500; i++) {
            double size = 20 * Math.exp(0.002 * i);
            for (int j = 0; j < 200; j++) {
                double skew = 0.02 * (j + 0.5);
                double parents = PartitionLaw.parents(size, skew);
                double mass = parents < 64
                        ? 0
                        : Math.exp(PartitionLaw.logLikelihood(families, size, skew) - skew / 0.7) / Math.sqrt(size);
                total += mass;
                below[0] += size < ne.lower() ? mass : 0;
                below[1] += size < ne.value() ? mass : 0;
                below[2] += size < ne.upper() ? mass : 0;
                below[3] += parents < fit.get("N").value() ? mass : 0;
            }
        }
        assertThat(below[0] / total).isCloseTo(0.025, within(0.001));
        assertThat(below[1] / total).isCloseTo(0.5, within(0.003));
        assertThat(below[2] / total).isCloseTo(0.975, within(0.001));
        assertThat(below[3] / total).isCloseTo(0.5, within(0.003));
    }

    @Test
    void priorsAreObeyed() {
        Estimate tight =
                Fits.of("ms-bayes:ne-prior=log-normal/20/0.001", Fits.REFERENCE).get("Ne");
        assertThat(tight.value()).isCloseTo(20, withinPercentage(0.01));
        assertThat(tight.upper()).isCloseTo(20 * Math.exp(0.00196), withinPercentage(0.01));
        Estimate bounded = Fits.of("ms-bayes:ne-prior=gamma(2, 0.1):ne-min=15:ne-max=18", Fits.REFERENCE)
                .get("Ne");
        assertThat(List.of(bounded.lower(), bounded.upper())).allMatch(limit -> limit > 15 && limit < 18);
        Estimate adults = Fits.of("ms-bayes:n-prior=uniform/100/110", Fits.withAdults(Fits.REFERENCE, 20, 3))
                .get("N");
        assertThat(adults.value()).isCloseTo(105, within(0.2));
    }

    @Test
    void aPriorThatTheDataCannotUseGivesAReason() {
        FamilySizes noPairs = FamilySizes.ofCounts(new int[] {0, 30});
        assertThat(Fits.of("ms-bayes:ne-prior=log-uniform", noPairs).get("Ne").note())
                .contains("improper");
        assertThat(Fits.of("ms-bayes:model=wright-fisher:ne-max=20", noPairs)
                        .get("Ne")
                        .note())
                .contains("the prior leaves out every value");
        assertThat(Fits.of("ms-bayes", noPairs).get("Ne").note()).contains("the prior decides");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ne-prior=lognormal/1/1 | Did you mean 'log-normal'?",
                "ne-prior=gamma/2 | must be a name and two numbers, but is 'gamma/2'",
                "ne-prior=gamma/2/-1 | rate must be a number above 0, but is -1",
                "ne-min=50:ne-max=20 | it must be at least 50 and at most 20",
                "model=equalised:skew-prior=gamma/1/1 | has skews from -1 to 0",
                "model=negative-binomial:n-prior=log-uniform | Remove n-prior"
            })
    void refusesBadPriors(String options, String message) {
        assertThatThrownBy(() -> Method.parse("ms-bayes:" + options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
