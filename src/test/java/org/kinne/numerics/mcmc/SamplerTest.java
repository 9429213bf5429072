package org.kinne.numerics.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.kinne.numerics.RandomStreams;
import org.kinne.numerics.inference.Model;
import org.kinne.numerics.inference.Parameter;
import org.kinne.numerics.inference.Prior;

class SamplerTest {
    private static Chains run(ToDoubleFunction<double[]> logDensity, double... start) {
        return Sampler.run(logDensity, start, Sampler.DEFAULT_DRAWS, new RandomStreams(1, "mcmc").stream(0));
    }

    /** The true probability below each sampled quantile must be right to four Monte Carlo standard errors. */
    private static void assertFollows(Trace trace, DoubleUnaryOperator cumulative) {
        assertThat(trace.warning("x")).isEmpty();
        for (double p : new double[] {0.025, 0.5, 0.975}) {
            assertThat(cumulative.applyAsDouble(trace.quantile(p)))
                    .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / trace.effectiveSize())));
        }
    }

    @Test
    void samplesANarrowRidgeOnVeryDifferentScales() {
        Chains chains = run(
                x -> -(Math.pow(x[0] / 1000, 2) + Math.pow((x[1] - x[0] / 1000) / 0.01, 2) + x[2] * x[2] * 1e8) / 2,
                0,
                0,
                0);

        assertFollows(chains.of(x -> x[0] / 1000), z -> cumulativeNormal(z));
        assertFollows(chains.of(x -> (x[1] - x[0] / 1000) / 0.01), z -> cumulativeNormal(z));
        assertFollows(chains.of(x -> x[2] * 1e4), z -> cumulativeNormal(z));
    }

    @Test
    void samplesSkewedLawsFromAPoorStart() {
        Chains chains = run(x -> Arrays.stream(x).map(y -> 2 * y - Math.exp(y)).sum(), 3, -4, 2, 0, 1);

        assertFollows(chains.of(x -> Math.exp(x[1])), GammaDistribution.of(2, 1)::cumulativeProbability);
        assertFollows(
                chains.of(x -> Arrays.stream(x).map(Math::exp).sum()),
                GammaDistribution.of(10, 1)::cumulativeProbability);
    }

    @Test
    void aModelsPosteriorIsTheConjugateOne() {
        Model model = Model.of(
                List.of(
                        Parameter.positive("rate", 100).withPrior(Prior.gamma(2, 1)),
                        Parameter.between("share", 0, 1, 0.5)),
                x -> 7 * Math.log(x[0]) - 3 * x[0] + 4 * Math.log(x[1]));
        Chains chains = Sampler.posterior(model, 4000, new RandomStreams(1, "mcmc").stream(0))
                .orElseThrow();

        assertFollows(chains.of(x -> x[0]), GammaDistribution.of(9, 0.25)::cumulativeProbability);
        assertFollows(chains.of(x -> x[1]), share -> Math.pow(share, 5));
    }

    @Test
    void neverEntersImpossibleGround() {
        Trace trace = run(x -> x[0] < 0 ? Double.NaN : -x[0], 0).of(x -> x[0]);

        assertFollows(trace, x -> 1 - Math.exp(-x));
        assertThat(trace.quantile(0)).isNotNegative();
    }

    @Test
    void warnsAboutAPosteriorThatHasNoEnd() {
        assertThat(run(x -> -x[0] * x[0], 0, 0).of(x -> x[1]).warning("drift").orElseThrow())
                .contains("The posterior of drift is poorly sampled", "R-hat", "effective sample size");
    }

    @Test
    void effectiveSizeOfAnAutoregressionIsAsTheoryHasIt() {
        double correlation = 0.8;

        assertThat(Convergence.effectiveSize(autoregression(correlation)))
                .isCloseTo(80_000 * (1 - correlation) / (1 + correlation), withinPercentage(15));
    }

    @Test
    void rHatSeesChainsThatDifferInPlaceOrInSpread() {
        double[][] shifted = autoregression(0);
        double[][] stretched = autoregression(0);
        Arrays.setAll(shifted[0], i -> shifted[0][i] + 1);
        Arrays.setAll(stretched[0], i -> stretched[0][i] * 3);

        assertThat(new Trace(autoregression(0)).rHat()).isCloseTo(1, within(0.001));
        // Two of the eight half-chains have mean 1, so the variance of the means is 3/14.
        assertThat(Convergence.rHat(shifted)).isCloseTo(Math.sqrt(1 + 3.0 / 14), within(0.01));
        assertThat(new Trace(stretched).rHat()).isGreaterThan(1.05);
    }

    private static double cumulativeNormal(double z) {
        return NormalDistribution.of(0, 1).cumulativeProbability(z);
    }

    private static double[][] autoregression(double correlation) {
        var noise = NormalDistribution.of(0, 1).createSampler(new RandomStreams(2, "noise").stream(0));
        double[][] chains = new double[4][20_000];
        for (double[] chain : chains) {
            Arrays.setAll(chain, i -> noise.sample() + (i == 0 ? 0 : correlation * chain[i - 1]));
        }
        return chains;
    }
}
