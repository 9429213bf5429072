package org.kinne.study.design;

import java.util.Map;
import org.kinne.study.summary.Measured;
import org.kinne.study.summary.Statistic;
import org.kinne.study.summary.SummaryRow;
import org.kinne.study.summary.Verdict;

/**
 * The precision that a sample should reach.
 *
 * @param mostBias the largest relative bias with which a small CV still counts
 */
public record Goal(Kind kind, double target, double mostBias) {
    /** The largest share of replicates that a measure of precision may leave out. */
    public static final double MOST_LOST = 0.01;

    /** How far below the nominal level the coverage may be for a narrow interval still to count. */
    public static final double COVERAGE_SLACK = 0.05;

    /** The measures of precision. */
    public enum Kind {
        /** The standard deviation of the estimates over their mean. */
        CV,
        /** The median of an interval's upper limit over its lower limit. */
        WIDTH
    }

    /** Returns a goal for the CV, with a bias of no more than that CV and no more than 25%. */
    public static Goal cv(double target) {
        return new Goal(Kind.CV, target, Math.min(target, 0.25));
    }

    public static Goal width(double factor) {
        return new Goal(Kind.WIDTH, factor, Double.POSITIVE_INFINITY);
    }

    public Goal withMostBias(double bias) {
        return new Goal(kind, target, bias);
    }

    /** Judges the estimates of one sample size, whose intervals are at {@code level}. */
    Trial judge(Map<String, Long> sample, SummaryRow row, double level) {
        SummaryRow.Counts counts = row.counts();
        // An infinite estimate has an interval, which the median width counts.
        long used = kind == Kind.CV ? counts.finite() : counts.intervals();
        double lost = 1 - (double) used / counts.replicates();
        Measured precision = kind == Kind.CV ? cv(row) : width(row);
        Measured bias = row.get(Statistic.RELATIVE_BIAS);
        Measured coverage = row.get(Statistic.COVERAGE);
        Trial.Status status = status(precision);
        if (counts.replicates() - used > MOST_LOST * counts.replicates()) {
            status = Trial.Status.ESTIMATES_LOST;
        } else if (status != Trial.Status.IMPRECISE && isTooLarge(bias)) {
            status = Trial.Status.BIASED;
        } else if (status != Trial.Status.IMPRECISE && kind == Kind.WIDTH && coversTooSeldom(coverage, level)) {
            status = Trial.Status.COVERAGE_TOO_LOW;
        }
        return new Trial(sample, precision, bias, coverage, lost, status);
    }

    private Trial.Status status(Measured precision) {
        double reach = Verdict.STANDARD_ERRORS * precision.mcse();
        if (precision.value() + reach <= target) {
            return Trial.Status.REACHED;
        }
        return precision.value() <= target || (Double.isFinite(reach) && precision.value() - reach <= target)
                ? Trial.Status.WITHIN_ERROR
                : Trial.Status.IMPRECISE;
    }

    /** Returns whether a relative bias disqualifies a sample, however precise. */
    public boolean isTooLarge(Measured bias) {
        return kind == Kind.CV && !(Math.abs(bias.value()) <= mostBias);
    }

    public static boolean coversTooSeldom(Measured coverage, double level) {
        return coverage.value() + Verdict.STANDARD_ERRORS * coverage.mcse() < level - COVERAGE_SLACK;
    }

    /** Skewed estimates make the sd less certain than normal theory says; the RMSE's relative error allows for that. */
    private static Measured cv(SummaryRow row) {
        Measured cv = row.get(Statistic.CV);
        Measured rmse = row.get(Statistic.RMSE);
        double fromRmse = cv.value() * rmse.mcse() / rmse.value();
        return fromRmse > cv.mcse() ? new Measured(cv.value(), fromRmse) : cv;
    }

    private static Measured width(SummaryRow row) {
        Measured logWidth = row.get(Statistic.MEDIAN_LOG_WIDTH);
        double factor = Math.exp(logWidth.value());
        return new Measured(factor, factor * logWidth.mcse());
    }
}
