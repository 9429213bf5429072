package org.kinne.numerics.inference;

/** The posterior distribution of one parameter. */
public final class Marginal {
    private final Parameter parameter;
    private final Density free;

    /** Takes the density of the parameter's {@linkplain Parameter#toFree free coordinate}. */
    public Marginal(Parameter parameter, Density free) {
        this.parameter = parameter;
        this.free = free;
    }

    /** Returns whether the posterior could be normalised. If not, report that instead of its quantiles. */
    public boolean isProper() {
        return free.isProper();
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
