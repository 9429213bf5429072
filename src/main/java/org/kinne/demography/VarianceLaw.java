package org.kinne.demography;

import org.hipparchus.analysis.differentiation.Gradient;

/** How the variance V of a parent's offspring in one year follows from their mean b and one parameter, the spread. */
public enum VarianceLaw {
    /** V = b + b^2 / shape. */
    NEGATIVE_BINOMIAL("shape"),
    /** V = dispersion b. */
    LINEAR("dispersion"),
    /** V = squared_cv b^2. */
    QUADRATIC("squared_cv"),
    /** One offspring or none, so V = b (1 - b) whatever the spread. */
    SINGLE_BIRTH("spread");

    private final String parameter;

    VarianceLaw(String parameter) {
        this.parameter = parameter;
    }

    /** Returns the name of the spread in results. */
    public String parameter() {
        return parameter;
    }

    /** Returns E[K (K - 1)] = V + b^2 - b, the ordered pairs among a parent's K offspring. */
    Gradient orderedPairs(Gradient mean, Gradient spread) {
        return switch (this) {
            case NEGATIVE_BINOMIAL -> mean.square().multiply(spread.reciprocal().add(1));
            case LINEAR -> mean.multiply(mean.add(spread).subtract(1));
            case QUADRATIC -> mean.multiply(mean.multiply(spread.add(1)).subtract(1));
            case SINGLE_BIRTH -> mean.newInstance(0);
        };
    }
}
