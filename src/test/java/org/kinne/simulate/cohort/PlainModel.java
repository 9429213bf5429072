package org.kinne.simulate.cohort;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.kinne.kinship.FamilySizes;
import org.kinne.simulate.Population;

/** Each model written out naively, parent by parent and offspring by offspring, as a check on the urns. */
enum PlainModel {
    WRIGHT_FISHER("wright-fisher size=%d mean-offspring=3"),
    DOMINANT_PARENT("dominant-parent size=%d share=0.25 mean-offspring=3"),
    DOMINANT_GROUP("dominant-group size=%d fraction=0.25 share=0.5 mean-offspring=3"),
    EQUALISED("equalised size=%d family-size=3"),
    WEIGHTS("weights size=%d weights=0/1/2/7 mean-offspring=3"),
    LOG_NORMAL("log-normal size=%d sigma=1.2 mean-offspring=3"),
    PARETO("pareto size=%d alpha=1.3 mean-offspring=3"),
    NEGATIVE_BINOMIAL("negative-binomial size=%d shape=0.8 mean-offspring=12"),
    AGED("negative-binomial size=%d shape=2 mean-offspring=12 allometry=3 max-age=4");

    private static final double[] AGE_FREQUENCIES = {4 / 7.0, 2 / 7.0, 1 / 7.0};

    private final String keys;

    PlainModel(String keys) {
        this.keys = keys;
    }

    Population population(int size, int sample) {
        return Models.of(keys.replace("%d", Integer.toString(size)), "offspring=" + sample);
    }

    /** Returns the parent of each offspring of a whole cohort, in random order. */
    int[] cohort(int size, UniformRandomProvider random) {
        IntStream parents = switch (this) {
            case WRIGHT_FISHER -> random.ints(3L * size, 0, size);
            case DOMINANT_PARENT -> dominated(size, 1, 3 * size / 4, random);
            case DOMINANT_GROUP -> dominated(size, size / 4, 3 * size / 2, random);
            case EQUALISED -> IntStream.range(0, 3 * size).map(i -> i / 3);
            case WEIGHTS ->
                byWeight(
                        IntStream.range(0, size)
                                .mapToDouble(i -> List.of(0, 1, 2, 7).get(i % 4)),
                        random);
            case LOG_NORMAL -> byWeight(draws(LogNormalDistribution.of(0, 1.2), size, random), random);
            case PARETO -> byWeight(draws(ParetoDistribution.of(1, 1.3), size, random), random);
            case NEGATIVE_BINOMIAL -> poisson(draws(GammaDistribution.of(0.8, 12 / 0.8), size, random), random);
            case AGED ->
                poisson(draws(GammaDistribution.of(2, 6), size, random).map(mean -> mean * ageEffect(random)), random);
        };
        return ArraySampler.shuffle(random, parents.toArray());
    }

    private static IntStream dominated(int size, int dominant, int theirs, UniformRandomProvider random) {
        return IntStream.concat(random.ints(theirs, 0, dominant), random.ints(3L * size - theirs, dominant, size));
    }

    private static DoubleStream draws(ContinuousDistribution law, int size, UniformRandomProvider random) {
        return law.createSampler(random).samples(size);
    }

    private static IntStream byWeight(DoubleStream weights, UniformRandomProvider random) {
        double[] all = weights.toArray();
        return GuideTableDiscreteSampler.of(random, all).samples(3L * all.length);
    }

    private static IntStream poisson(DoubleStream means, UniformRandomProvider random) {
        int[] counts =
                means.mapToInt(mean -> PoissonSampler.of(random, mean).sample()).toArray();
        IntStream.Builder parents = IntStream.builder();
        for (int parent = 0; parent < counts.length; parent++) {
            for (int i = 0; i < counts[parent]; i++) {
                parents.add(parent);
            }
        }
        return parents.build();
    }

    private static double ageEffect(UniformRandomProvider random) {
        double mean = AGE_FREQUENCIES[0] * weight(1) + AGE_FREQUENCIES[1] * weight(2) + AGE_FREQUENCIES[2] * weight(3);
        return weight(new int[] {1, 1, 1, 1, 2, 2, 3}[random.nextInt(7)]) / mean;
    }

    private static double weight(int age) {
        return Math.pow(1 - Math.exp(-0.3 * age), 3);
    }

    /** Returns the families among the first {@code count} offspring. */
    static FamilySizes families(int[] parents, int count, int size) {
        int[] sizes = new int[size];
        for (int i = 0; i < count; i++) {
            sizes[parents[i]]++;
        }
        return FamilySizes.of(sizes);
    }
}
