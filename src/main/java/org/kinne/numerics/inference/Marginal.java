package org.kinne.numerics.inference;

/** The posterior distribution of one parameter. */
public final class Marginal {
    private final Parameter parameter;
    private final Density free;
    private final boolean proper;

    /** Takes the density of the parameter's free coordinate. */
    Marginal(Parameter parameter, Density free, boolean proper) {
        this.parameter = parameter;
        this.free = free;
        this.proper = proper;
    }

    /** Returns whether the posterior could be normalised. If not, report that instead of its quantiles. */
    public boolean isProper() {
        return proper;
    }

    public double quantile(double probability) {
        return parameter.fromFree(free.quantile(probability));
    }

    public double median() {
        return quantile(0.5);
    }

    /** Returns the credible interval with equal tails. */
    public Interval interval(double level) {
        return new Interval(quantile((1 - level) / 2), quantile((1 + level) / 2));
    }

    public double cumulativeProbability(double value) {
        return free.cumulativeProbability(
                parameter.toFree(Math.max(parameter.lower(), Math.min(parameter.upper(), value))));
    }

    /** Returns the logarithm of the integral of likelihood times prior. */
    public double logEvidence() {
        return free.logMass();
    }
}
