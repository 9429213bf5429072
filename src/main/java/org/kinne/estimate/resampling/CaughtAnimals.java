package org.kinne.estimate.resampling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.kinne.core.Sample;
import org.kinne.demography.Recaptures;
import org.kinne.demography.Recaptures.Occasion;

/** The animals of each catch, each of which bears a mark or does not. */
record CaughtAnimals(Recaptures sample) implements Units {
    @Override
    public String name() {
        return "caught animals";
    }

    @Override
    public double freedom() {
        return 2.0 * sample.recaptured();
    }

    @Override
    public void leaveEachOut(Deletions deletions) {
        for (int i = 0; i < sample.occasions().size(); i++) {
            Occasion occasion = sample.occasions().get(i);
            for (int marks = 0; marks <= 1; marks++) {
                long alike = marks == 1 ? occasion.recaptured() : occasion.caught() - occasion.recaptured();
                if (alike > 0) {
                    List<Occasion> reduced = new ArrayList<>(sample.occasions());
                    reduced.set(
                            i, new Occasion(occasion.marked(), occasion.caught() - 1, occasion.recaptured() - marks));
                    deletions.accept(new Recaptures(reduced), (double) alike);
                }
            }
        }
    }

    @Override
    public Sample resample(UniformRandomProvider random) {
        return new Recaptures(sample.occasions().stream()
                .map(occasion -> resample(occasion, random))
                .toList());
    }

    private static Occasion resample(Occasion occasion, UniformRandomProvider random) {
        if (occasion.caught() == 0) {
            return occasion;
        }
        int recaptured = BinomialDistribution.of(
                        Math.toIntExact(occasion.caught()), (double) occasion.recaptured() / (double) occasion.caught())
                .createSampler(random)
                .sample();
        return new Occasion(occasion.marked(), occasion.caught(), Math.min(recaptured, occasion.marked()));
    }
}
