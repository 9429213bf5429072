package org.kinne.estimate.likelihood;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.SampledParents;
import org.kinne.numerics.RandomStreams;

/** Shorthand for the tests of this package. */
final class Fits {
    /** The sample for which reference values are known. */
    static final FamilySizes REFERENCE = FamilySizes.of(5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1);

    private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

    private Fits() {}

    static Findings of(String estimator, Sample sample) {
        return of(estimator, sample, 0.95);
    }

    static Findings of(String estimator, Sample sample, double level) {
        return METHODS.computeIfAbsent(estimator, Method::parse).estimate(sample, Context.of(level));
    }

    static Findings of(String estimator, FamilySizes families) {
        return of(estimator, Cohort.of(families));
    }

    static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    static UniformRandomProvider random(String purpose) {
        return new RandomStreams(1, purpose).stream(0);
    }

    static FamilySizes simulate(int offspring, double ne, double skew, UniformRandomProvider random) {
        int[] sizes = new int[offspring + 1];
        arrive(sizes, offspring, ne, skew, random);
        return FamilySizes.of(sizes);
    }

    /** Adds offspring one by one, each joining a family of size c with weight 1 + (c - 1) u, or founding a new one. */
    static void arrive(int[] sizes, int offspring, double ne, double skew, UniformRandomProvider random) {
        sizes[0] = Math.max(1, sizes[0]);
        for (int placed = Arrays.stream(sizes).sum(); placed < offspring; placed++) {
            double left = random.nextDouble() * (ne + (placed - 1) * skew);
            int family = 0;
            for (; sizes[family] > 0 && left >= 1 + (sizes[family] - 1) * skew; family++) {
                left -= 1 + (sizes[family] - 1) * skew;
            }
            sizes[family]++;
        }
    }

    static Cohort withAdults(FamilySizes families, int sampled, int matched) {
        return Cohort.of(families).withAdults(0, new SampledParents(sampled, matched, OptionalInt.of(matched)));
    }

    /** Returns each offspring's family, numbered from {@code first}. */
    static int[] labels(FamilySizes families, int first) {
        int[] sizes = families.toArray();
        return IntStream.range(0, sizes.length)
                .flatMap(family -> IntStream.generate(() -> first + family).limit(sizes[family]))
                .toArray();
    }
}
