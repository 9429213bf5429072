package org.kinne.numerics.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PosteriorTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static void assertMatches(Marginal marginal, ContinuousDistribution exact) {
        assertThat(marginal.isProper()).isTrue();
        for (double probability : new double[] {0.025, 0.3, 0.5, 0.975}) {
            assertThat(exact.cumulativeProbability(marginal.quantile(probability)))
                    .isCloseTo(probability, within(3e-4));
            assertThat(marginal.cumulativeProbability(exact.inverseCumulativeProbability(probability)))
                    .isCloseTo(probability, within(3e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 1000, 10_000_000})
    void poissonCountsGiveAGammaPosterior(int count) {
        Parameter mean = Parameter.positive("mean", 1).withPrior(Prior.gamma(0.5, 2));
        Model model = Model.of(List.of(mean), p -> count * Math.log(p[0]) - p[0]);
        assertMatches(model.posterior().marginal("mean"), GammaDistribution.of(count + 0.5, 1.0 / 3));
    }

    @Test
    void binomialCountsGiveABetaPosterior() {
        Parameter chance = Parameter.between("p", 0, 1, 0).withPrior(Prior.beta(0.5, 0.5));
        Model model = Model.of(List.of(chance), p -> 12 * Math.log(p[0]));
        assertMatches(model.posterior().marginal("p"), BetaDistribution.of(12.5, 0.5));
    }

    @Test
    void aNormalSampleGivesStudentsAndAGammaMarginal() {
        // Six values with mean 0 and a sum of squares of 30, so that the standard error is 1.
        Model model = Model.of(
                List.of(Parameter.between("mean", -INFINITY, INFINITY, 20), Parameter.positive("precision", 5)),
                p -> 3 * Math.log(p[1]) - p[1] * (30 + 6 * p[0] * p[0]) / 2);
        assertMatches(model.posterior().marginal("mean"), TDistribution.of(5));
        assertMatches(model.posterior().marginal("precision"), GammaDistribution.of(2.5, 1.0 / 15));
    }

    @Test
    void boundsCutThePosteriorOff() {
        Parameter size = Parameter.positive("size", 1).withPrior(Prior.named("log-uniform", 10, 1000));
        Marginal marginal = Model.of(List.of(size), p -> 0).posterior().marginal("size");
        assertThat(marginal.median()).isCloseTo(100, withinPercentage(0.1));
        assertThat(marginal.logEvidence()).isCloseTo(Math.log(Math.log(100)), within(1e-3));
    }

    @Test
    void noticesAnImproperPosterior() {
        Model model = Model.of(List.of(Parameter.positive("size", 1)), p -> -50 / p[0]);
        assertThat(model.posterior().marginal("size").isProper()).isFalse();
    }

    @Test
    void refusesBadPriors() {
        assertThatThrownBy(() -> Prior.named("lognormal", 1, 1)).hasMessageContaining("Did you mean 'log-normal'?");
        assertThatThrownBy(() -> Prior.gamma(0, 1))
                .hasMessage("A gamma prior's shape must be a number above 0, but is 0.");
        assertThatThrownBy(() -> Parameter.between("p", 0, 1, 0.5).withPrior(Prior.uniform(2, 3)))
                .hasMessageContaining("only values from 0 to 1 are possible");
    }
}
