package org.kinne.study;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Numbers;

/**
 * A bound that a study promises for one measure. A null filter matches everything, except that a null quantity stands
 * for each estimator's first.
 *
 * @param measure a column of the summary, such as {@code coverage}
 */
public record Expectation(
        String measure,
        @Nullable Double atLeast,
        @Nullable Double atMost,
        @Nullable String scenario,
        @Nullable String estimator,
        @Nullable String quantity,
        @Nullable String truth) {
    /** Returns how far {@code value} lies outside the bounds: zero or less when it is within them. */
    public double shortfall(double value) {
        return Math.max(
                atLeast == null ? Double.NEGATIVE_INFINITY : atLeast - value,
                atMost == null ? Double.NEGATIVE_INFINITY : value - atMost);
    }

    /** Returns the promise in words, such as "coverage at least 0.92". */
    public String describe() {
        StringJoiner bounds = new StringJoiner(" and ", measure + " ", "");
        if (atLeast != null) {
            bounds.add("at least " + Numbers.exact(atLeast));
        }
        if (atMost != null) {
            bounds.add("at most " + Numbers.exact(atMost));
        }
        return bounds.toString();
    }
}
