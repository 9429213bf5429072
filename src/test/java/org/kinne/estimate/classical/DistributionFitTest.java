package org.kinne.estimate.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.demography.Observations;
import org.kinne.estimate.Context;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;

/** Likelihood figures are from R 4's dgamma and dnbinom, with optimize, uniroot and optimHess. */
class DistributionFitTest {
    private static final double[] MEASUREMENTS = {0.3, 1.2, 0.05, 2.7, 0.9, 4.1, 0.6, 1.8, 0.15, 3.3};

    private static Findings fit(String method, Observations.Distribution distribution, double... values) {
        return Method.parse(method).estimate(new Observations(distribution, values), Context.of(0.95, 0, true));
    }

    private static Findings gamma(String method, double... values) {
        return fit(method, Observations.Distribution.GAMMA, values);
    }

    private static Findings counts(String method, double... values) {
        return fit(method, Observations.Distribution.NEGATIVE_BINOMIAL, values);
    }

    private static void assertRow(Estimate row, double unit, double... valueSeLowerUpper) {
        assertThat(new double[] {row.value() / unit, row.se() / unit, row.lower() / unit, row.upper() / unit})
                .containsExactly(valueSeLowerUpper, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void fitsAGammaAsRDoesInAnyUnit(double unit) {
        Findings found = gamma(
                "likelihood", Arrays.stream(MEASUREMENTS).map(x -> x * unit).toArray());
        assertRow(found.get("shape"), 1, 0.9036922, 0.3526261, 0.3870263, 1.8012869);
        assertRow(found.get("rate"), 1 / unit, 0.5984717, 0.3068694, 0.1677748, 1.3930509);
        assertThat(found.get("log_likelihood").value() + 10 * Math.log(unit)).isCloseTo(-14.0864647, within(1e-6));
    }

    @Test
    void fitsANegativeBinomialAsRDoes() {
        Findings found = counts("likelihood", 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 5, 8, 0, 0, 13);
        assertRow(found.get("mean"), 1, 2.3333333, 1.0244177, 0.9988367, 6.9495313);
        assertRow(found.get("shape"), 1, 0.4060552, 0.2161876, 0.1389574, 1.1691943);
        assertThat(found.get("log_likelihood").value()).isCloseTo(-29.1336967, within(1e-6));
        assertThat(found.get("Ne/N").value()).isCloseTo(0.4060552 / 1.4060552, within(1e-6));
    }

    @Test
    void momentsUseTheVarianceWithDivisorN() {
        // The mean is 3 and the variance 9.5.
        assertThat(gamma("moments", 0, 1, 3, 8).get("shape").value()).isCloseTo(9 / 9.5, within(1e-12));
        assertThat(gamma("moments", 0, 1, 3, 8).get("rate").value()).isCloseTo(3 / 9.5, within(1e-12));
        assertThat(counts("moments", 0, 1, 3, 8).get("shape").value()).isCloseTo(9 / 6.5, within(1e-12));
        // The sum squared, over N times the ordered sibling pairs.
        assertThat(counts("moments", 0, 1, 3, 8).get("Ne/N").value()).isCloseTo(144.0 / (4 * 62), within(1e-12));
    }

    @Test
    void countsWithLittleVarianceGiveOneSidedLimits() {
        double[] even = {1, 2, 2, 3, 2, 1, 3, 2};
        Findings likelihood = counts("likelihood", even);
        assertThat(likelihood.get("shape").lower()).isCloseTo(2.5704805, within(1e-6));
        assertThat(likelihood.get("log_likelihood").value()).isCloseTo(-11.2657528, within(1e-6));
        assertThat(likelihood.get("Ne/N").value()).isEqualTo(1);
        for (Findings found : List.of(likelihood, counts("moments", even))) {
            assertThat(found.get("shape").value()).isInfinite();
            assertThat(found.get("shape").lower()).isFinite().isPositive();
            assertThat(found.get("shape").note()).contains("variance is not above the mean");
        }
        assertThat(counts("moments", 2, 2, 2).get("Ne/N").value()).isCloseTo(2, within(1e-12));
    }

    @Test
    void nearlyEqualMeasurementsLoseNoDigits() {
        double[] values = {1e8 - 1, 1e8, 1e8 + 1};
        assertThat(gamma("likelihood", values).get("shape").value()).isCloseTo(1.5e16, withinPercentage(1e-4));
    }

    @Test
    void warnsOfAPoorFit() {
        double[] allOrNothing =
                IntStream.range(0, 200).mapToDouble(i -> i % 2 * (9 + i % 3)).toArray();
        Findings found = counts("likelihood", allOrNothing);
        assertThat(found.warnings()).singleElement().asString().contains("fits poorly");
        List<Diagnostic.FitClass> classes =
                ((Diagnostic.Fit) found.diagnostics().get(1)).classes();
        assertThat(classes.stream().mapToDouble(Diagnostic.FitClass::observed).sum())
                .isEqualTo(200);
        assertThat(classes.stream().mapToDouble(Diagnostic.FitClass::expected).sum())
                .isCloseTo(200, within(1e-9));
        assertThat(gamma("likelihood", MEASUREMENTS).warnings()).isEmpty();
    }
}
