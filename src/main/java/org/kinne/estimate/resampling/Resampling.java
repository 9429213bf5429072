package org.kinne.estimate.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;
import org.kinne.core.Quantities;
import org.kinne.core.Sample;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;

/**
 * Gives each quantity of a statistic the interval estimate +- t se, on a log scale if the quantity is positive. Sampled
 * adults are not resampled, so the statistic cannot rest on them.
 */
public final class Resampling {
    public static final int DEFAULT_RESAMPLES = 200;

    private final Units units;
    private final Findings whole;
    private final double level;
    private final List<Findings> replicates = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    private Resampling(Sample sample, Function<Sample, Findings> statistic, double level) {
        this.units = Units.of(sample);
        this.whole = statistic.apply(sample);
        this.level = level;
    }

    /** Leaves out each family, caught animal or measurement in turn. */
    public static Findings jackknife(Sample sample, Function<Sample, Findings> statistic, double level) {
        Resampling jackknife = new Resampling(sample, statistic, level);
        if (jackknife.units.freedom() > 0) {
            jackknife.units.leaveEachOut((reduced, weight) -> {
                jackknife.replicates.add(statistic.apply(reduced));
                jackknife.weights.add(weight);
            });
        }
        return jackknife.findings(false);
    }

    /** Draws families, caught animals or measurements with replacement. */
    public static Findings bootstrap(
            Sample sample,
            Function<Sample, Findings> statistic,
            double level,
            int resamples,
            UniformRandomProvider random) {
        Resampling bootstrap = new Resampling(sample, statistic, level);
        for (int i = 0; i < resamples && bootstrap.units.freedom() > 0; i++) {
            bootstrap.replicates.add(statistic.apply(bootstrap.units.resample(random)));
        }
        return bootstrap.findings(true);
    }

    private Findings findings(boolean isBootstrap) {
        return new Findings(
                whole.estimates().stream()
                        .map(estimate -> Double.isNaN(estimate.value())
                                        || estimate.quantity().startsWith(Quantities.LOG_LIKELIHOOD)
                                ? estimate
                                : withInterval(Estimate.of(estimate.quantity(), estimate.value()), isBootstrap))
                        .toList(),
                Stream.concat(whole.warnings().stream(), units.warning().stream())
                        .toList(),
                whole.diagnostics());
    }

    private Estimate withInterval(Estimate estimate, boolean isBootstrap) {
        double value = estimate.value();
        double[] values = replicates.stream()
                .mapToDouble(findings ->
                        findings.find(estimate.quantity()).map(Estimate::value).orElse(Double.NaN))
                .toArray();
        boolean inLogs = value > 0 && Arrays.stream(values).noneMatch(each -> each <= 0);
        double[] changes = Arrays.stream(values)
                .map(each -> inLogs ? Math.log(each / value) : each - value)
                .toArray();
        double sd = Math.sqrt(isBootstrap ? bootstrapVariance(changes) : jackknifeVariance(changes));
        if (values.length == 0 || !Double.isFinite(sd)) {
            return estimate.withInterval(inLogs ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                    .withNote("too few " + units.name() + " bear on this estimate for resampling to bound it");
        }
        if (sd == 0) {
            return estimate.withNote("no resample changed this estimate, so there is no interval");
        }
        double margin = TDistribution.of(units.freedom()).inverseSurvivalProbability((1 - level) / 2) * sd;
        double upper = inLogs ? value * Math.exp(margin) : value + margin;
        long infinite = Arrays.stream(values)
                .filter(each -> each == Double.POSITIVE_INFINITY)
                .count();
        return estimate.withSe(inLogs ? value * sd : sd)
                .withInterval(
                        inLogs ? value * Math.exp(-margin) : value - margin,
                        (double) infinite > values.length * (1 - level) / 2 ? Double.POSITIVE_INFINITY : upper)
                .withNote((isBootstrap ? "bootstrap" : "jackknife") + " over " + units.name());
    }

    private static double bootstrapVariance(double[] changes) {
        double[] finite = Arrays.stream(changes).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(finite).average().orElse(Double.NaN);
        return finite.length < 2
                ? Double.NaN
                : Arrays.stream(finite).map(x -> (x - mean) * (x - mean)).sum() / (finite.length - 1);
    }

    /** Negative weights undo double counting, which at random mating is two thirds of the sum and is never more. */
    private double jackknifeVariance(double[] changes) {
        double sum = 0;
        double positive = 0;
        for (int i = 0; i < changes.length; i++) {
            double term = weights.get(i) * changes[i] * changes[i];
            sum += term;
            positive += Math.max(0, term);
        }
        return Math.max(sum, positive / 3);
    }
}
