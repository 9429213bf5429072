package org.kinne.estimate.ckmr;

/**
 * A number of the model that is fixed, free, or has a prior. Rates with the same name are one parameter.
 *
 * @param value the fixed value or the prior's mean; NaN if free
 * @param sd the prior's standard deviation: 0 if fixed, infinite if free
 */
public record Rate(String name, double value, double sd) {
    public static Rate fixed(String name, double value) {
        return new Rate(name, value, 0);
    }

    public static Rate free(String name) {
        return new Rate(name, Double.NaN, Double.POSITIVE_INFINITY);
    }

    public boolean isFixed() {
        return sd == 0;
    }

    public boolean isFree() {
        return Double.isInfinite(sd);
    }
}
