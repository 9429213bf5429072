package org.kinne.simulate.cohort;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.BadInputException;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.simulate.Draw;
import org.kinne.simulate.Population;

/** One whole cohort, from which each draw is a new sample without replacement. */
final class CohortHistory implements Population.History {
    private static final int LARGEST = 10_000_000;

    private final Truths truths;
    private final Sampling sampling;
    /** Each offspring's parent; or its mother, then its father. */
    private final int[][] columns;

    private final Map<String, Double> realised;

    CohortHistory(Truths truths, Cohort whole, int[]... columns) {
        this.truths = truths;
        this.sampling = truths.sampling();
        this.columns = columns;
        realised = truths.realised(whole);
    }

    /** Returns the size of a cohort that is to be kept, or refuses it. */
    static int checkSize(long cohortSize) {
        if (cohortSize > LARGEST) {
            throw new BadInputException("A history holds its whole cohort, and this one has " + cohortSize
                    + " offspring; the limit is " + LARGEST + ". Remove 'histories', or lower 'mean-offspring'.");
        }
        return (int) cohortSize;
    }

    @Override
    public Draw draw(UniformRandomProvider random) {
        int[] chosen = choose(random);
        Labels firstPool = new Labels(chosen.length);
        int[] first = relabel(columns[0], chosen, firstPool);
        Cohort sample;
        if (columns.length == 1) {
            int[] sizes = new int[firstPool.count()];
            for (int family : first) {
                sizes[family]++;
            }
            sample = Cohort.of(FamilySizes.of(sizes));
        } else {
            Labels secondPool = truths.breeding() == Breeding.MONOECIOUS ? firstPool : new Labels(chosen.length);
            sample = Cohort.of(truths.breeding(), new Parentage(first, relabel(columns[1], chosen, secondPool)));
        }
        return sampling.observe(sample.withCohortSize(columns[0].length), unused -> realised, random);
    }

    /** Floyd's algorithm for a random subset. */
    private int[] choose(UniformRandomProvider random) {
        int[] chosen = new int[sampling.offspring()];
        Labels taken = new Labels(chosen.length);
        for (int i = 0, last = columns[0].length - chosen.length; i < chosen.length; i++, last++) {
            chosen[i] = random.nextInt(last + 1);
            if (!taken.add(chosen[i])) {
                chosen[i] = last;
                taken.add(last);
            }
        }
        return chosen;
    }

    private static int[] relabel(int[] parents, int[] chosen, Labels labels) {
        int[] relabelled = new int[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            relabelled[i] = labels.of(parents[chosen[i]]);
        }
        return relabelled;
    }
}
