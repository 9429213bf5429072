package org.kinne.study.design;

import java.util.Map;
import org.kinne.study.summary.Measured;

/**
 * How an estimator did with one size of sample: a point of the curve.
 *
 * @param sample the number sampled, for each key that grows
 * @param precision the goal's measure
 * @param lost the share of replicates that this measure leaves out
 */
public record Trial(
        Map<String, Long> sample, Measured precision, Measured bias, Measured coverage, double lost, Status status) {
    /** Whether the goal was reached, or why not. */
    public enum Status {
        /** By more than Monte Carlo error. */
        REACHED,
        /** Too near the goal to tell. */
        WITHIN_ERROR,
        IMPRECISE,
        /** Too many estimates were infinite, undefined or failed. */
        ESTIMATES_LOST,
        /** Precise, but about the wrong value. */
        BIASED,
        /** The intervals are narrow, but too often miss the truth. */
        COVERAGE_TOO_LOW
    }

    /** Returns a trial in which the estimator gave nothing. */
    static Trial allLost(Map<String, Long> sample) {
        Measured none = new Measured(Double.NaN, Double.NaN);
        return new Trial(sample, none, none, none, 1, Status.ESTIMATES_LOST);
    }

    public long total() {
        return sample.values().stream().mapToLong(Long::longValue).sum();
    }

    public boolean isReached() {
        return status == Status.REACHED;
    }

    boolean isPreciseButWrong() {
        return status == Status.BIASED || status == Status.COVERAGE_TOO_LOW;
    }

    /** Returns whether the goal is missed by more than Monte Carlo error, or for another reason. */
    boolean isClearMiss() {
        return status != Status.REACHED && status != Status.WITHIN_ERROR;
    }
}
