package org.kinne.estimate.likelihood;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.inference.Maximum;

/**
 * What is known of one quantity, as a rising function of a normal score z: the estimate at 0, and the limits of a 95%
 * interval at -1.96 and 1.96. Profile likelihoods, posteriors and robust intervals all take this form.
 */
final class Limits {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    static final String NOT_CONVERGED = "the search for the maximum likelihood did not converge";

    /** Intervals from about this score, the 89% level, may be carried on to a bound. */
    private static final double REACHES_BOUND = 1.6;

    private final DoubleUnaryOperator curve;
    private final @Nullable String note;

    private Limits(DoubleUnaryOperator curve, @Nullable String note) {
        this.curve = curve;
        this.note = note;
    }

    /** Takes a curve, which is asked once for each score. */
    static Limits of(DoubleUnaryOperator curve) {
        Map<Double, Double> known = new HashMap<>();
        return new Limits(score -> known.computeIfAbsent(score, curve::applyAsDouble), null);
    }

    static Limits undefined(String reason) {
        return new Limits(score -> Double.NaN, reason);
    }

    /** Returns a value with no interval. */
    static Limits point(double value) {
        return new Limits(score -> score == 0 ? value : Double.NaN, null);
    }

    /** Returns the profile limits of a parameter around {@code estimate}, which may be infinite. */
    static Limits profile(Maximum maximum, String name, double estimate) {
        if (!maximum.converged()) {
            return undefined(NOT_CONVERGED);
        }
        return of(score -> {
            if (score == 0 || (score > 0 && estimate == Double.POSITIVE_INFINITY)) {
                return estimate;
            }
            double limit = maximum.limit(name, score);
            return score < 0 ? Math.min(estimate, limit) : Math.max(estimate, limit);
        });
    }

    /**
     * Returns posterior quantiles. Equal tails would always leave out a true value on a bound, such as a skew of 0, so
     * a tail that does not thin out on the way to its bound is taken into the interval.
     */
    static Limits quantiles(DoubleUnaryOperator quantile, double lowerBound, double upperBound) {
        return of(score -> {
            if (Math.abs(score) >= REACHES_BOUND) {
                double bound = score < 0 ? lowerBound : upperBound;
                double outer = quantile.applyAsDouble(score < 0 ? 0.025 : 0.975);
                double inner = quantile.applyAsDouble(score < 0 ? 0.05 : 0.95);
                if (Math.abs(outer - bound) <= 2 * Math.abs(inner - outer)) {
                    return bound;
                }
            }
            return quantile.applyAsDouble(NORMAL.cumulativeProbability(score));
        });
    }

    /** Returns the score of the upper limit at a level such as 0.95. */
    static double score(double level) {
        return NORMAL.inverseSurvivalProbability((1 - level) / 2);
    }

    double at(double score) {
        return curve.applyAsDouble(score);
    }

    boolean isDefined() {
        return !Double.isNaN(at(0));
    }

    /** Returns a copy whose limits are no further out than those of {@code outer}. */
    Limits within(Limits outer) {
        return new Limits(
                score -> score < 0
                        ? Math.min(at(0), Math.max(at(score), outer.at(score)))
                        : Math.max(at(0), Math.min(at(score), outer.at(score))),
                note);
    }

    /**
     * Returns these profile limits, corrected if nothing was counted. The deviance is then far from chi-squared, but the
     * likelihood is the chance of counting nothing, so a 95% limit lies where that is 5% (the mid-p limit).
     */
    Limits exactIf(boolean noneCounted) {
        DoubleUnaryOperator root = score -> Math.sqrt(-2 * Math.log(2 * NORMAL.survivalProbability(Math.abs(score))));
        return noneCounted ? new Limits(score -> at(Math.copySign(root.applyAsDouble(score), score)), note) : this;
    }

    Limits reciprocal() {
        return new Limits(score -> 1 / at(0 - score), note);
    }

    /** Returns a copy with a note. An undefined quantity keeps its reason instead. */
    Limits withNote(@Nullable String text) {
        if (text == null || (note != null && (note.contains(text) || !isDefined()))) {
            return this;
        }
        return new Limits(curve, note == null ? text : note + "; " + text);
    }

    @Nullable
    String note() {
        return note;
    }

    Estimate as(String quantity, double score) {
        return new Estimate(quantity, at(0), Double.NaN, at(-score), at(score), note);
    }
}
