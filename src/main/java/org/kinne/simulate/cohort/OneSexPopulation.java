package org.kinne.simulate.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Quantities;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;
import org.kinne.simulate.Draw;
import org.kinne.simulate.Population;
import org.kinne.simulate.TruthKind;

/** A cohort in which each offspring has one parent. */
final class OneSexPopulation implements Population {
    private final Reproduction reproduction;
    private final Sampling sampling;
    private final boolean plain;
    private final Truths truths;

    OneSexPopulation(Reproduction reproduction, Sampling sampling) {
        this.reproduction = reproduction;
        this.sampling = sampling;
        plain = sampling.isPlain();
        truths = new Truths(Breeding.ONE_SEX, sampling);
    }

    @Override
    public Draw draw(UniformRandomProvider random) {
        Tally tally = reproduction.tally(sampling.offspring(), random);
        tally.draw(sampling.offspring(), random);
        Cohort sample = revealed(tally);
        Function<UniformRandomProvider, Map<String, Double>> realised = rest -> realised(tally, rest);
        return plain ? new CohortDraw(sample, List.of(), realised) : sampling.observe(sample, realised, random);
    }

    private static Cohort revealed(Tally tally) {
        Sibships pool = Sibships.of(tally.familySizes());
        return new Cohort(
                Breeding.ONE_SEX, pool.offspring(), List.of(pool), 0, null, OptionalLong.of(tally.cohortSize()));
    }

    private Map<String, Double> realised(Tally tally, UniformRandomProvider random) {
        long rest = tally.cohortSize() - sampling.offspring();
        if (rest > Truths.LARGEST_COUNTED_COHORT) {
            return truths.realised(tally.drawSibChance(random));
        }
        tally.draw((int) rest, random);
        return truths.realised(revealed(tally));
    }

    /** Fixation needs a cohort that can replace its parents. */
    @Override
    public boolean hasTruth(TruthKind kind) {
        return kind != TruthKind.FIXATION || reproduction.meanCohortSize() >= (double) reproduction.parents();
    }

    @Override
    public Map<String, Double> truth(TruthKind kind, UniformRandomProvider random) {
        return switch (kind) {
            case EXPECTED -> expected(random);
            case FIXATION -> fixation(random);
            case REALISED -> Map.of();
        };
    }

    private Map<String, Double> expected(UniformRandomProvider random) {
        Map<String, Double> expected = truths.of(reproduction.sibChance(random));
        expected.putAll(reproduction.parameters());
        OptionalDouble parents = reproduction.meanFamilies();
        if (parents.isEmpty()) {
            double work = Math.max(reproduction.meanCohortSize(), (double) reproduction.parents());
            parents = Truths.simulateParents(this, work, random);
        }
        parents.ifPresent(count -> expected.put(Quantities.PARENTS, count));
        return expected;
    }

    private Map<String, Double> fixation(UniformRandomProvider random) {
        double effective = reproduction.fixationTime(random) / 2;
        return Map.of(Quantities.NE, effective, Quantities.NE_OVER_N, effective / (double) reproduction.parents());
    }

    @Override
    public Optional<History> history(UniformRandomProvider random) {
        Lottery lottery = reproduction.start(sampling.offspring(), random);
        int[] parents = new int[CohortHistory.checkSize(lottery.cohortSize())];
        Arrays.setAll(parents, offspring -> lottery.next(random));
        return Optional.of(new CohortHistory(truths, revealed(lottery), parents));
    }
}
