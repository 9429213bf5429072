package org.kinne.estimate.classical;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** g(x) = x ln x - x - ln Gamma(x) and its derivatives, by Stirling's series where the terms would cancel. */
final class GammaSeries {
    private static final double LARGE = 50;

    private GammaSeries() {}

    static double value(double x) {
        if (x < LARGE) {
            return x * Math.log(x) - x - LogGamma.value(x);
        }
        double square = 1 / (x * x);
        return Math.log(x / (2 * Math.PI)) / 2 - (1.0 / 12 - square * (1.0 / 360 - square / 1260)) / x;
    }

    /** Returns ln x - digamma(x). */
    static double slope(double x) {
        if (x < LARGE) {
            return Math.log(x) - Digamma.value(x);
        }
        double square = 1 / (x * x);
        return 0.5 / x + square * (1.0 / 12 - square * (1.0 / 120 - square / 252));
    }

    /** Returns trigamma(x) - 1/x, the negative of the second derivative. */
    static double curvature(double x) {
        double square = 1 / (x * x);
        return x < LARGE ? Trigamma.value(x) - 1 / x : square * (0.5 + (1.0 / 6 - square / 30) / x);
    }
}
