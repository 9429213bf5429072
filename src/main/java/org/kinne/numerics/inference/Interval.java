package org.kinne.numerics.inference;

/** The limits of a confidence or credible interval; either may be infinite. */
public record Interval(double lower, double upper) {}
