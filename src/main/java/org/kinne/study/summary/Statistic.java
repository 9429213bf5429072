package org.kinne.study.summary;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The built-in performance measures, in the order of their columns. With e the estimate and t the truth. */
public enum Statistic {
    /** Of the finite estimates. */
    MEAN,
    /** Infinite estimates included. */
    MEDIAN,
    /** Of the finite estimates. */
    SD,
    /** The mean of (e - t)/t over finite estimates. */
    RELATIVE_BIAS,
    /** Over finite estimates. */
    RMSE,
    /** The root mean square of ln(e/t) over finite, positive estimates. */
    LOG_RMSE,
    /** The share of intervals that hold the truth, those of infinite estimates included. */
    COVERAGE,
    /** The mean of e - t over finite estimates. */
    BIAS,
    /** The median of e/t, less 1, infinite estimates included. */
    MEDIAN_RELATIVE_BIAS,
    /** The root mean square of (e - t)/t over finite estimates. */
    RELATIVE_RMSE,
    /** The sd over the mean. */
    CV,
    /** The median of ln(upper/lower), unbounded intervals included. */
    MEDIAN_LOG_WIDTH,
    /** The share of all replicates with an infinite estimate. */
    INFINITE_SHARE,
    /** The share of all replicates on which the estimator threw an error. */
    FAILED_SHARE,
    /** The share of all replicates on which it warned. */
    WARNED_SHARE;

    /** The columns between the swept keys and the measures. */
    public static final List<String> LEADING_COLUMNS = List.of(
            "estimator", "quantity", "truth_kind", "truth", "replicates", "finite", "infinite", "undefined", "failed");
    /** The columns after the built-in measures. */
    public static final List<String> TRAILING_COLUMNS = List.of("nonpositive", "intervals", "replicates_planned");

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> columns() {
        return Stream.of(values()).map(Statistic::column).toList();
    }

    /** Returns whether the summary always has a column of this name. */
    public static boolean isReserved(String name) {
        return name.equals("scenario")
                || name.endsWith("_mcse")
                || LEADING_COLUMNS.contains(name)
                || TRAILING_COLUMNS.contains(name)
                || columns().contains(name);
    }
}
