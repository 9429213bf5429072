package org.kinne.numerics;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Garwood's exact, equal-tailed limits for the mean of a Poisson count. They are quantiles of a gamma law, and are
 * remembered, because studies ask for the same ones millions of times. A fractional count is interpolated.
 */
public final class PoissonLimits {
    /** From this shape on, Wilson and Hilferty's cube is within one part in a million of the quantile. */
    private static final int TABLE_SIZE = 4096;

    private static final ConcurrentMap<Double, PoissonLimits> BY_LEVEL = new ConcurrentHashMap<>();

    private final double tail;
    private final double normalQuantile;
    private final AtomicReferenceArray<@Nullable Double> lowerTable = new AtomicReferenceArray<>(TABLE_SIZE);
    private final AtomicReferenceArray<@Nullable Double> upperTable = new AtomicReferenceArray<>(TABLE_SIZE);

    private PoissonLimits(double level) {
        tail = (1 - level) / 2;
        normalQuantile = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
    }

    public static PoissonLimits at(double level) {
        PoissonLimits known = BY_LEVEL.get(level);
        return known != null ? known : BY_LEVEL.computeIfAbsent(level, PoissonLimits::new);
    }

    public double lower(double count) {
        return quantile(count, false);
    }

    public double upper(double count) {
        return quantile(count + 1, true);
    }

    /** Returns the standard normal quantile of the same level: 1.96 for 0.95. */
    public double normalQuantile() {
        return normalQuantile;
    }

    private double quantile(double shape, boolean upper) {
        if (shape >= TABLE_SIZE - 1) {
            double root = 1 - 1 / (9 * shape) + (upper ? normalQuantile : -normalQuantile) / (3 * Math.sqrt(shape));
            return shape * root * root * root;
        }
        int whole = (int) shape;
        double below = tabled(whole, upper);
        return shape == whole ? below : below + (shape - whole) * (tabled(whole + 1, upper) - below);
    }

    private double tabled(int shape, boolean upper) {
        if (shape == 0) {
            return 0;
        }
        AtomicReferenceArray<@Nullable Double> table = upper ? upperTable : lowerTable;
        Double quantile = table.get(shape);
        if (quantile == null) {
            GammaDistribution gamma = GammaDistribution.of(shape, 1);
            quantile = upper ? gamma.inverseSurvivalProbability(tail) : gamma.inverseCumulativeProbability(tail);
            table.set(shape, quantile);
        }
        return quantile;
    }
}
