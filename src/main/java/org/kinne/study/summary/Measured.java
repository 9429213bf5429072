package org.kinne.study.summary;

/** A measure with its Monte Carlo standard error; either is NaN where it is not defined. */
public record Measured(double value, double mcse) {
    static final Measured UNDEFINED = new Measured(Double.NaN, Double.NaN);

    /** Returns the square root, with its error by the delta method. */
    Measured sqrt() {
        double root = Math.sqrt(value);
        return new Measured(root, root == 0 ? mcse : mcse / (2 * root));
    }
}
