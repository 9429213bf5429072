package org.kinne.estimate.likelihood;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Numbers;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.core.Range;
import org.kinne.numerics.inference.Prior;

/**
 * The priors of {@code ms-bayes}.
 *
 * @param adults that of N, where sampled adults make it a parameter of its own
 */
record Priors(Prior ne, Prior skew, Prior adults) {
    private static final String FORMS = " Write log-uniform/LOW/HIGH, log-normal/MEDIAN/SIGMA, gamma/SHAPE/RATE,"
            + " uniform/LOW/HIGH, normal/MEAN/SD or beta/ALPHA/BETA.";

    private static final Option<String> NE = Option.text(
                    "ne-prior",
                    "The prior of Ne, for each sex if there are two; by default Jeffreys's for a count of pairs,"
                            + " Ne^(-3/2)." + FORMS)
            .optional();
    private static final Option<Double> NE_MIN = Option.number(
                    "ne-min", "Cuts the prior of Ne off below.", Range.POSITIVE)
            .optional();
    private static final Option<Double> NE_MAX = Option.number(
                    "ne-max", "Cuts the prior of Ne off above.", Range.POSITIVE_OR_INFINITE)
            .optional();
    private static final Option<String> SKEW = Option.text(
                    "skew-prior", "The prior of the skew u, written like ne-prior; by default exp(-|u| / 0.7).")
            .optional();
    private static final Option<String> ADULTS = Option.text(
                    "n-prior",
                    "The prior of N when adults were sampled, written like ne-prior; by default N^(-3/2). The"
                            + " negative-binomial model has none, as Ne and the skew fix its N.")
            .optional();

    static final List<Option<?>> OPTIONS = List.of(FamilyModel.OPTION, NE, NE_MIN, NE_MAX, SKEW, ADULTS);

    private static final Prior JEFFREYS = Prior.of(size -> -1.5 * Math.log(size));
    private static final Prior MODERATE_SKEW = Prior.of(skew -> -Math.abs(skew) / 0.7);

    static Priors read(Options options) {
        FamilyModel model = options.get(FamilyModel.OPTION);
        Prior ne = read(options, NE, JEFFREYS);
        double least = Math.max(Math.max(1, ne.lower()), options.find(NE_MIN).orElse(1.0));
        double most = Math.min(ne.upper(), options.find(NE_MAX).orElse(Double.POSITIVE_INFINITY));
        if (!(least < most)) {
            throw options.reject(
                    options.isGiven(NE_MAX) ? NE_MAX : NE,
                    "The prior leaves no room for Ne: it must be at least " + Numbers.brief(least) + " and at most "
                            + Numbers.brief(most) + ". Widen ne-prior, ne-min or ne-max.");
        }
        Prior skew = read(options, SKEW, MODERATE_SKEW);
        if (options.isGiven(SKEW)
                && !(Math.max(skew.lower(), model.lowestSkew) < Math.min(skew.upper(), model.highestSkew))) {
            throw options.reject(
                    SKEW,
                    "The model '" + Names.of(model) + "' has skews from " + Numbers.brief(model.lowestSkew) + " to "
                            + Numbers.brief(model.highestSkew)
                            + ", where skew-prior has no weight. Change one of them.");
        }
        if (options.isGiven(ADULTS) && model == FamilyModel.NEGATIVE_BINOMIAL) {
            throw options.reject(
                    ADULTS,
                    "In the model 'negative-binomial', Ne and the skew fix N. Remove n-prior, or use 'general'.");
        }
        return new Priors(ne.within(least, most), skew, read(options, ADULTS, JEFFREYS));
    }

    /** Returns the log posterior density of Ne and the skew, up to a constant. */
    DoubleBinaryOperator times(DoubleBinaryOperator logLikelihood) {
        return (size, u) -> logLikelihood.applyAsDouble(size, u) + ne.logDensity(size) + skew.logDensity(u);
    }

    private static Prior read(Options options, Option<String> option, Prior fallback) {
        Optional<String> text = options.find(option);
        if (text.isEmpty()) {
            return fallback;
        }
        List<String> parts =
                Pattern.compile("[/(),\\s]+").splitAsStream(text.get()).toList();
        if (parts.equals(List.of("log-uniform"))) {
            return Prior.logUniform(0, Double.POSITIVE_INFINITY);
        }
        double[] arguments = parts.stream().skip(1).mapToDouble(Priors::number).toArray();
        if (arguments.length != 2 || Arrays.stream(arguments).anyMatch(Double::isNaN)) {
            throw options.reject(
                    option,
                    "'" + option.name() + "' must be a name and two numbers, but is '" + text.get() + "'." + FORMS);
        }
        try {
            return Prior.named(parts.get(0), arguments[0], arguments[1]);
        } catch (BadInputException e) {
            throw options.reject(option, "In '" + option.name() + "': " + e.problem());
        }
    }

    private static double number(String text) {
        return text.equalsIgnoreCase("Inf")
                ? Double.POSITIVE_INFINITY
                : Numbers.parse(text).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
}
