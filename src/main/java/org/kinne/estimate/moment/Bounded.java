package org.kinne.estimate.moment;

import org.kinne.estimate.Estimate;

/** A non-negative value with confidence limits, or NaN throughout. Two of them combine as if independent. */
record Bounded(double value, double lower, double upper) {
    static final Bounded UNDEFINED = new Bounded(Double.NaN, Double.NaN, Double.NaN);

    boolean isDefined() {
        return !Double.isNaN(value);
    }

    Bounded reciprocal() {
        return new Bounded(1 / value, 1 / upper, 1 / lower);
    }

    Bounded times(double factor) {
        return new Bounded(value * factor, lower * factor, upper * factor);
    }

    /** Returns another value with these limits, widened if need be to hold it. */
    Bounded around(double estimate) {
        return new Bounded(estimate, Math.min(lower, estimate), Math.max(upper, estimate));
    }

    /** Adds the distances to the limits in quadrature. */
    Bounded plus(Bounded other) {
        double sum = value + other.value;
        if (Double.isInfinite(sum)) {
            return new Bounded(sum, lower + other.lower, sum);
        }
        return new Bounded(
                sum,
                sum - Math.hypot(value - lower, other.value - other.lower),
                sum + Math.hypot(upper - value, other.upper - other.value));
    }

    /** Divides two finite values, with Fieller's limits for variances recovered from the separate limits (MOVER). */
    Bounded over(Bounded divisor) {
        return new Bounded(value / divisor.value, lowerRatio(this, divisor), 1 / lowerRatio(divisor, this));
    }

    /** Solves (x - r y)^2 = (x - x_lower)^2 + r^2 (y_upper - y)^2 for the ratio r below x / y. */
    private static double lowerRatio(Bounded x, Bounded y) {
        double constant = x.lower * (2 * x.value - x.lower);
        double square = y.upper * (2 * y.value - y.upper);
        double product = x.value * y.value;
        return constant == 0 ? 0 : constant / (product + Math.sqrt(Math.max(0, product * product - constant * square)));
    }

    Estimate as(String quantity, String note) {
        return new Estimate(quantity, value, Double.NaN, lower, upper, note);
    }
}
