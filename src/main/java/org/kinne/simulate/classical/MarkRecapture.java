package org.kinne.simulate.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.core.Quantities;
import org.kinne.demography.Recaptures;
import org.kinne.simulate.Population;
import org.kinne.simulate.PopulationType;

/** Catches without replacement from a closed population, in which every animal caught is released with a mark. */
final class MarkRecapture {
    private static final long MOST_CAUGHT = 100_000_000;
    private static final Option<Long> SIZE = Option.whole("size", "The number of animals.", 1, 1_000_000_000_000L);
    private static final Option<Long> MARKED =
            Option.whole("marked", "The animals marked on the first occasion.", 1, MOST_CAUGHT);
    private static final Option<Long> CAUGHT =
            Option.whole("caught", "The catch on each later occasion.", 1, MOST_CAUGHT);
    private static final Option<Long> OCCASIONS = Option.whole(
                    "occasions", "The number of occasions, the first marking included.", 2, 10_000)
            .withDefault(2L);

    static final PopulationType TYPE = new PopulationType(
            "mark-recapture",
            "A closed population of equally catchable animals, tagged and caught again on one or more occasions.",
            List.of(SIZE),
            List.of(MARKED, CAUGHT, OCCASIONS),
            List.of(),
            MarkRecapture::create);

    private MarkRecapture() {}

    private static Population create(Options population, Options sample) {
        long size = population.get(SIZE);
        for (Option<Long> option : List.of(MARKED, CAUGHT)) {
            if (sample.get(option) > size) {
                throw sample.reject(
                        option,
                        "'" + option.name() + "' is " + sample.get(option) + ", but the population has only " + size
                                + " animals. Take a smaller sample, or raise 'size'.");
            }
        }
        long marked = sample.get(MARKED);
        long caught = sample.get(CAUGHT);
        long occasions = sample.get(OCCASIONS);
        return new FixedTruths(Map.of(Quantities.N, (double) size), random -> {
            List<Recaptures.Occasion> catches = new ArrayList<>();
            long atLarge = marked;
            for (long t = 1; t < occasions; t++) {
                long recaptured = overlap(size, atLarge, caught, random);
                catches.add(new Recaptures.Occasion(atLarge, caught, recaptured));
                atLarge += caught - recaptured;
            }
            return new Recaptures(catches);
        });
    }

    /** Draws the overlap of two random subsets, which is hypergeometric, in time that follows the smaller. */
    private static long overlap(long size, long first, long second, UniformRandomProvider random) {
        long larger = Math.max(first, second);
        long shared = 0;
        for (long drawn = 0; drawn < Math.min(first, second); drawn++) {
            shared += random.nextDouble() * (double) (size - drawn) < (double) (larger - shared) ? 1 : 0;
        }
        return shared;
    }
}
