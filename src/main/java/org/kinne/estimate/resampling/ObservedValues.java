package org.kinne.estimate.resampling;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;

/** Independent measurements, resampled in the textbook way. */
record ObservedValues(Observations sample) implements Units {
    @Override
    public String name() {
        return "values";
    }

    @Override
    public double freedom() {
        return Math.max(0, sample.size() - 1);
    }

    @Override
    public void leaveEachOut(Deletions deletions) {
        for (int rank = 0; rank < sample.size(); rank++) {
            int omitted = rank;
            deletions.accept(
                    select(IntStream.range(0, sample.size()).filter(i -> i != omitted)), freedom() / sample.size());
        }
    }

    @Override
    public Sample resample(UniformRandomProvider random) {
        return select(random.ints(sample.size(), 0, sample.size()));
    }

    private Sample select(IntStream ranks) {
        return new Observations(
                sample.distribution(), ranks.mapToDouble(sample::ranked).toArray());
    }
}
