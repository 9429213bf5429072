package org.kinne.estimate;

import org.jspecify.annotations.Nullable;

/**
 * One estimated quantity. NaN stands for "not defined", and an undefined value has its reason in the note.
 *
 * @param quantity a name such as those in {@link org.kinne.core.Quantities}
 * @param se the standard error
 * @param lower the interval's lower limit, at the level that the {@link Context} asked for
 * @param note what the reader must know about this number
 */
public record Estimate(
        String quantity,
        double value,
        double se,
        double lower,
        double upper,
        @Nullable String note) {
    public static Estimate of(String quantity, double value) {
        return new Estimate(quantity, value, Double.NaN, Double.NaN, Double.NaN, null);
    }

    public static Estimate undefined(String quantity, String reason) {
        return of(quantity, Double.NaN).withNote(reason);
    }

    public Estimate withInterval(double lowerLimit, double upperLimit) {
        return new Estimate(quantity, value, se, lowerLimit, upperLimit, note);
    }

    public Estimate withSe(double standardError) {
        return new Estimate(quantity, value, standardError, lower, upper, note);
    }

    /** Returns a copy with {@code text} after any earlier note. */
    public Estimate withNote(String text) {
        return new Estimate(quantity, value, se, lower, upper, note == null ? text : note + "; " + text);
    }

    public boolean hasInterval() {
        return !Double.isNaN(lower) && !Double.isNaN(upper);
    }
}
