package org.kinne.numerics.inference;

/** The log-likelihood of fixed data. */
@FunctionalInterface
public interface LogLikelihood {
    /** Takes values in the order of the model's parameters. Minus infinity and NaN both mean "impossible". */
    double at(double[] values);
}
