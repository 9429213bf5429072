package org.kinne.study.summary;

import java.util.List;
import java.util.Map;

/**
 * How one estimator did on one quantity of one cell, against one kind of truth.
 *
 * @param truth its mean where it varies; NaN where there is none
 * @param measures by column: every {@link Statistic}, then the user's own
 * @param estimates their distribution, to a quarter of a percentile
 * @param ratios the same for estimate over truth
 * @param intervals those of the first hundred replicates
 */
public record SummaryRow(
        Key key,
        double truth,
        boolean truthVaries,
        Counts counts,
        Map<String, Measured> measures,
        Quantiles estimates,
        Quantiles ratios,
        List<Interval> intervals) {
    /** The kind of truth of a quantity that has none, and the quantity of an estimator that never gave one. */
    public static final String NONE = "none";

    /** Names a row; {@code cell} is a position in {@link org.kinne.study.Outline#cells}. */
    public record Key(int cell, String estimator, String quantity, String truthKind) {}

    /**
     * Finite, infinite, undefined and failed add up to the replicates.
     *
     * @param nonpositive finite estimates that have no logarithm
     * @param intervals replicates that count towards the coverage
     */
    public record Counts(
            long replicates,
            long finite,
            long infinite,
            long undefined,
            long failed,
            long nonpositive,
            long intervals) {}

    /** One replicate's interval. */
    public record Interval(double estimate, double lower, double upper, double truth, boolean covers) {}

    public Measured get(Statistic statistic) {
        return get(statistic.column());
    }

    public Measured get(String column) {
        return measures.getOrDefault(column, Measured.UNDEFINED);
    }

    public boolean hasTruth() {
        return !key.truthKind().equals(NONE);
    }
}
