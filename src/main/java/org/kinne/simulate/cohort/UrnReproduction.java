package org.kinne.simulate.cohort;

import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Quantities;

/** A cohort of fixed size from one {@link Urn}. */
record UrnReproduction(Urn urn, long cohortSize) implements Reproduction {
    private static final int EXACT_LINEAGES = 2000;
    private static final int SMALL_FAMILY = 10;

    @Override
    public long parents() {
        return urn.parents();
    }

    @Override
    public double meanCohortSize() {
        return (double) cohortSize;
    }

    @Override
    public Lottery start(int offspring, UniformRandomProvider random) {
        return new UrnLottery(urn, cohortSize, offspring);
    }

    @Override
    public Tally tally(int offspring, UniformRandomProvider random) {
        return urn.hasEqualChances() && cohortSize <= SMALL_FAMILY * urn.parents()
                ? new UniformTally(urn.parents(), cohortSize)
                : start(offspring, random);
    }

    @Override
    public double sibChance(UniformRandomProvider random) {
        return urn.sibChance();
    }

    @Override
    public OptionalDouble meanFamilies() {
        return OptionalDouble.of(urn.meanFamilies((double) cohortSize));
    }

    @Override
    public double fixationTime(UniformRandomProvider random) {
        return fixationTime(urn);
    }

    static double fixationTime(Urn urn) {
        return new Ancestry(urn.parentCounts((int) Math.min(urn.parents(), EXACT_LINEAGES)))
                .byMeanFlow(urn.parents(), urn::meanMergers);
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of(Quantities.SKEW, urn.skew());
    }
}
