package org.kinne.numerics.mcmc;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The draws of one quantity in several chains of equal length. */
public final class Trace {
    private static final double R_HAT_LIMIT = 1.01;
    private static final int EFFECTIVE_SIZE_WANTED = 400;

    private final double[][] chains;
    private final double[] sorted;

    Trace(double[][] chains) {
        this.chains = chains;
        this.sorted =
                Arrays.stream(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
    }

    /** Returns the smallest draw that has at least this share of the draws at or below it. */
    public double quantile(double probability) {
        return sorted[Math.max(0, (int) Math.ceil(probability * sorted.length) - 1)];
    }

    /** Returns whether the quantity had a value at every draw. */
    public boolean isDefined() {
        return !Double.isNaN(sorted[sorted.length - 1]);
    }

    public double sd() {
        return Math.sqrt(Convergence.variance(sorted));
    }

    /**
     * Returns the split R-hat of the draws' normal scores, or that of their distances from the median if larger. It is
     * near 1 when the chains agree in both place and spread.
     */
    public double rHat() {
        double median = quantile(0.5);
        return Math.max(
                Convergence.rHat(normalScores()),
                Convergence.rHat(new Trace(map(x -> Math.abs(x - median))).normalScores()));
    }

    /** Returns how many independent draws these are worth, in the bulk or in the worse 5% tail, whichever is fewer. */
    public double effectiveSize() {
        double low = quantile(0.05);
        double high = quantile(0.95);
        return Math.min(
                Convergence.effectiveSize(normalScores()),
                Math.min(
                        Convergence.effectiveSize(map(x -> x <= low ? 1 : 0)),
                        Convergence.effectiveSize(map(x -> x >= high ? 1 : 0))));
    }

    /** Returns both diagnostics as a note: "R-hat 1.002, effective sample size 1840". */
    public String diagnostics() {
        return String.format(Locale.ROOT, "R-hat %.3f, effective sample size %.0f", rHat(), effectiveSize());
    }

    /** Returns a warning about the quantity called {@code name} if either diagnostic is poor. */
    public Optional<String> warning(String name) {
        if (rHat() <= R_HAT_LIMIT && effectiveSize() >= EFFECTIVE_SIZE_WANTED) {
            return Optional.empty();
        }
        return Optional.of("The posterior of " + name + " is poorly sampled (" + diagnostics() + "; wanted at most "
                + R_HAT_LIMIT + " and at least " + EFFECTIVE_SIZE_WANTED
                + "). Ask for more draws, or give firmer priors to parameters that the data say little about.");
    }

    /** Replaces each draw by the normal quantile of its mid-rank, so that heavy tails cannot hide a failure. */
    private double[][] normalScores() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return map(x -> {
            double rank = (countBelow(x, false) + countBelow(x, true) + 1) / 2.0;
            return normal.inverseCumulativeProbability((rank - 0.375) / (sorted.length + 0.25));
        });
    }

    private int countBelow(double value, boolean orEqual) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], value) < (orEqual ? 1 : 0)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double[][] map(DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }
}
