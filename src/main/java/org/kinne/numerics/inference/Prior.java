package org.kinne.numerics.inference;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Numbers;

/** A prior density on a parameter's own scale, up to a constant, and the limits outside which it is zero. */
public final class Prior {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final DoubleUnaryOperator logDensity;
    private final double lower;
    private final double upper;

    private Prior(DoubleUnaryOperator logDensity, double lower, double upper) {
        if (!(lower < upper)) {
            throw new BadInputException("A prior's lower limit must be below its upper limit, but they are "
                    + Numbers.exact(lower) + " and " + Numbers.exact(upper) + ".");
        }
        this.logDensity = logDensity;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns a prior with any log density. */
    public static Prior of(DoubleUnaryOperator logDensity) {
        return new Prior(logDensity, -INFINITY, INFINITY);
    }

    public static Prior uniform(double lower, double upper) {
        return new Prior(value -> 0, lower, upper);
    }

    /** Returns a prior that is flat in the logarithm; it is improper if a limit is 0 or infinite. */
    public static Prior logUniform(double lower, double upper) {
        if (!(lower >= 0)) {
            throw new BadInputException(
                    "A log-uniform prior's lower limit must be at least 0, but is " + Numbers.exact(lower) + ".");
        }
        return new Prior(value -> -Math.log(value), lower, upper);
    }

    /** Returns the prior whose logarithm is normal around ln {@code median}, with standard deviation {@code sigma}. */
    public static Prior logNormal(double median, double sigma) {
        return from(LogNormalDistribution.of(
                Math.log(positive("log-normal", "median", median)), positive("log-normal", "sigma", sigma)));
    }

    public static Prior gamma(double shape, double rate) {
        return from(GammaDistribution.of(positive("gamma", "shape", shape), 1 / positive("gamma", "rate", rate)));
    }

    public static Prior normal(double mean, double sd) {
        if (!Double.isFinite(mean)) {
            throw new BadInputException("A normal prior's mean must be finite, but is " + Numbers.exact(mean) + ".");
        }
        return from(NormalDistribution.of(mean, positive("normal", "sd", sd)));
    }

    public static Prior beta(double alpha, double beta) {
        return from(BetaDistribution.of(positive("beta", "alpha", alpha), positive("beta", "beta", beta)));
    }

    /** Returns the prior of a family as users spell it, with the two arguments of its factory method. */
    public static Prior named(String family, double first, double second) {
        return switch (family) {
            case "uniform" -> uniform(first, second);
            case "log-uniform" -> logUniform(first, second);
            case "log-normal" -> logNormal(first, second);
            case "gamma" -> gamma(first, second);
            case "normal" -> normal(first, second);
            case "beta" -> beta(first, second);
            default ->
                throw new BadInputException("There is no prior called '" + family + "'. "
                        + Names.suggest(
                                family, List.of("uniform", "log-uniform", "log-normal", "gamma", "normal", "beta")));
        };
    }

    /** Returns this prior cut off at the given limits. */
    public Prior within(double least, double most) {
        return new Prior(logDensity, Math.max(lower, least), Math.min(upper, most));
    }

    public double logDensity(double value) {
        return value < lower || value > upper ? -INFINITY : logDensity.applyAsDouble(value);
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    private static Prior from(ContinuousDistribution law) {
        return new Prior(law::logDensity, law.getSupportLowerBound(), law.getSupportUpperBound());
    }

    private static double positive(String family, String argument, double value) {
        if (!(value > 0 && value < INFINITY)) {
            throw new BadInputException("A " + family + " prior's " + argument + " must be a number above 0, but is "
                    + Numbers.exact(value) + ".");
        }
        return value;
    }
}
