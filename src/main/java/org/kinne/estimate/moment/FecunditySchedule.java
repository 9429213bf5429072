package org.kinne.estimate.moment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.core.Range;

/** The options that give mean fecundity by age, and the parental variation E[lambda^2] / E[lambda]^2 they imply. */
final class FecunditySchedule {
    private static final Option<List<Double>> FECUNDITY = Option.numbers(
                    "fecundity",
                    "Mean fecundity at each adult age, on any scale. It splits c, and needs survival or age-shares.",
                    Range.NON_NEGATIVE)
            .optional();
    private static final Option<List<Double>> AGE_SHARES = Option.numbers(
                    "age-shares", "The relative number of adults at each of those ages.", Range.NON_NEGATIVE)
            .optional();
    private static final Option<Double> SURVIVAL = Option.number(
                    "survival", "A constant survival from one of those ages to the next.", Range.PROBABILITY)
            .optional();

    static final List<Option<?>> OPTIONS = List.of(FECUNDITY, AGE_SHARES, SURVIVAL);

    private FecunditySchedule() {}

    /** Returns the parental variation, if a schedule is given. */
    static OptionalDouble parentalVariation(Options options) {
        if (OPTIONS.stream().noneMatch(options::isGiven)) {
            return OptionalDouble.empty();
        }
        List<Double> fecundity = options.get(FECUNDITY);
        List<Double> shares = ageShares(options, fecundity.size());
        double adults = 0;
        double sum = 0;
        double squares = 0;
        for (int age = 0; age < fecundity.size(); age++) {
            adults += shares.get(age);
            sum += shares.get(age) * fecundity.get(age);
            squares += shares.get(age) * fecundity.get(age) * fecundity.get(age);
        }
        if (sum == 0) {
            throw options.reject(
                    FECUNDITY,
                    "No adult has offspring in this schedule. Give a fecundity above 0 at an age with adults.");
        }
        return OptionalDouble.of(adults * squares / (sum * sum));
    }

    private static List<Double> ageShares(Options options, int ages) {
        if (options.isGiven(AGE_SHARES) == options.isGiven(SURVIVAL)) {
            throw options.reject(
                    FECUNDITY,
                    "'fecundity' needs the adults' ages. Give either 'survival' or 'age-shares', and not both.");
        }
        if (options.isGiven(SURVIVAL)) {
            double survival = options.get(SURVIVAL);
            return IntStream.range(0, ages)
                    .mapToObj(age -> Math.pow(survival, age))
                    .toList();
        }
        List<Double> shares = options.get(AGE_SHARES);
        if (shares.size() != ages) {
            throw options.reject(
                    AGE_SHARES,
                    "'age-shares' has " + shares.size() + " values but 'fecundity' has " + ages
                            + ". Give one of each for every adult age.");
        }
        return shares;
    }
}
