package org.kinne.study.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;
import org.kinne.numerics.RandomStreams;
import org.kinne.study.Outline;

class CellTallyTest {
    private static final Outline STUDY = new Outline(
            "s",
            1,
            1,
            0.95,
            List.of("expected"),
            List.of(),
            new TreeMap<>(Map.of("a", choice(), "b", choice())),
            List.of(),
            List.of());
    private static final Truths TEN = new Truths(List.of(Map.of("Ne", 10.0, "N", 20.0)));

    private final CellTally tally = new CellTally(0);
    private final UniformRandomProvider random = new RandomStreams(1, "tally").stream(0);
    private int replicate;

    private static Outline.Choice choice() {
        return new Outline.Choice("", Map.of(), "", List.of());
    }

    private static Outcome outcome(int method, Estimate... estimates) {
        return new Outcome(method, Findings.of(estimates), null);
    }

    private void add(int history, Outcome... outcomes) {
        tally.add(List.of(outcomes), TEN, List.of(), new Weight(replicate++, 1, history));
    }

    private SummaryRow row() {
        return tally.summarise(STUDY, 0).rows().get(0);
    }

    @Test
    void measuresOfASmallCaseWorkedOut() {
        add(-1, outcome(0, Estimate.of("Ne", 5).withInterval(2, 8)));
        add(-1, outcome(0, Estimate.of("Ne", 10).withInterval(4, 32)));
        add(-1, outcome(0, Estimate.of("Ne", 30).withInterval(10, 40)));
        add(-1, outcome(0, Estimate.of("Ne", Double.POSITIVE_INFINITY).withInterval(9, Double.POSITIVE_INFINITY)));
        add(-1, outcome(0, Estimate.undefined("Ne", "no data")));
        add(-1, new Outcome(0, Findings.of(), "broken"));
        SummaryRow row = row();
        assertThat(row.counts()).isEqualTo(new SummaryRow.Counts(6, 3, 1, 1, 1, 0, 4));
        assertThat(row.truth()).isEqualTo(10);
        assertThat(row.get(Statistic.MEAN).value()).isEqualTo(15);
        assertThat(row.get(Statistic.MEDIAN).value()).isEqualTo(20);
        assertThat(row.get(Statistic.SD).value()).isCloseTo(Math.sqrt(175), within(1e-12));
        assertThat(row.get(Statistic.SD).mcse()).isCloseTo(Math.sqrt(175) / 2, within(1e-12));
        assertThat(row.get(Statistic.RELATIVE_BIAS).value()).isEqualTo(0.5);
        assertThat(row.get(Statistic.RELATIVE_BIAS).mcse()).isCloseTo(Math.sqrt(1.75 / 3), within(1e-12));
        assertThat(row.get(Statistic.RMSE).value()).isCloseTo(Math.sqrt(425.0 / 3), within(1e-12));
        assertThat(row.get(Statistic.LOG_RMSE).value())
                .isCloseTo(Math.hypot(Math.log(2), Math.log(3)) / Math.sqrt(3), within(1e-12));
        assertThat(row.get(Statistic.COVERAGE)).isEqualTo(new Measured(0.75, Math.sqrt(0.75 * 0.25 / 4)));
        assertThat(row.get(Statistic.MEDIAN_LOG_WIDTH).value()).isCloseTo(Math.log(32) / 2, withinPercentage(0.05));
        assertThat(tally.summarise(STUDY, 0).failures())
                .containsExactly(new StudyResult.Failure(0, "a", 1, 6, 5, "broken"));
    }

    @Test
    void aConstantHasNoSpread() {
        tally.add(List.of(outcome(0, Estimate.of("Ne", 0.1))), TEN, List.of(), new Weight(200, 12_345, -1));
        assertThat(row().get(Statistic.SD).value()).isZero();
        assertThat(row().get(Statistic.MEAN).value()).isEqualTo(0.1);
    }

    @Test
    void quantilesAreWithinATwentiethOfAPercent() {
        double[] values = random.doubles(2001)
                .map(u -> Math.exp(20 * u) * (u < 0.2 ? -1 : 1))
                .sorted()
                .toArray();
        Histogram histogram = new Histogram();
        Arrays.stream(values).forEach(value -> histogram.add(value, new Weight(0, 1, -1)));
        for (int rank = 0; rank < values.length; rank += 125) {
            assertThat(histogram.quantiles().at(rank / 2000.0)).isCloseTo(values[rank], withinPercentage(0.05));
        }
    }

    @Test
    void rivalsAreComparedOnSharedReplicatesAndInfinityLoses() {
        add(-1, outcome(0, Estimate.of("Ne", 10)), outcome(1, Estimate.of("Ne", 20)));
        add(-1, outcome(0, Estimate.of("Ne", Double.POSITIVE_INFINITY)), outcome(1, Estimate.of("Ne", 1000)));
        StudyResult.Comparison comparison =
                tally.summarise(STUDY, 0).comparisons().get(0);
        assertThat(comparison.shared()).isEqualTo(1);
        assertThat(comparison.rivalLogRmse()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(comparison.closer().value()).isEqualTo(0.5);
    }

    @Test
    void correlationOfAVariableWithItselfPlusNoise() {
        int count = 5000;
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble();
            add(-1, outcome(0, Estimate.of("Ne", x), Estimate.of("N", x + random.nextDouble())));
        }
        Measured correlation = tally.summarise(STUDY, 0).correlations().get(0).correlation();
        assertThat(correlation.value()).isCloseTo(Math.sqrt(0.5), within(4 * 0.5 / Math.sqrt(count)));
    }

    @Test
    void nestedErrorIsThatOfTheHistoriesMeans() {
        for (int i = 0; i < 400; i++) {
            add(i % 4, outcome(0, Estimate.of("Ne", 10 * (i % 4) + (i / 4 % 2))));
        }
        // The means are 0.5, 10.5, 20.5 and 30.5, whose variance is 500/3.
        assertThat(row().get(Statistic.MEAN).mcse()).isCloseTo(Math.sqrt(500.0 / 3 / 4), within(1e-12));
    }

    /** The error that a run states should be the spread of that measure over many runs. */
    @ParameterizedTest
    @ValueSource(strings = {"mean", "median", "sd", "rmse", "log_rmse", "coverage", "cv"})
    void statedErrorsMatchTheSpreadBetweenRuns(String measure) {
        int runs = 150;
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        Average values = new Average();
        double stated = 0;
        for (int run = 0; run < runs; run++) {
            CellTally each = new CellTally(0);
            for (int i = 0; i < 200; i++) {
                double value = 10 + normal.sample();
                each.add(
                        List.of(outcome(0, Estimate.of("Ne", value).withInterval(value - 1, value + 1))),
                        TEN,
                        List.of(),
                        new Weight(i, 1, -1));
            }
            Measured measured = each.summarise(STUDY, 0).rows().get(0).get(measure);
            values.add(measured.value(), new Weight(run, 1, -1));
            stated += measured.mcse() / runs;
        }
        assertThat(Math.sqrt(values.variance()) / stated).isCloseTo(1, within(4 / Math.sqrt(2.0 * (runs - 1))));
    }
}
