package org.kinne.simulate.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;

/** A tally that says which family each offspring joins, with families numbered as they appear. */
abstract class Lottery implements Tally {
    private final long cohortSize;
    private int[] sizes;
    private int families;
    private int drawn;

    Lottery(long cohortSize, int expectedDraws) {
        this.cohortSize = cohortSize;
        sizes = new int[expectedDraws + 1];
    }

    /** Returns the next offspring's family: one seen before, or {@link #families()} for a new one. */
    abstract int pick(UniformRandomProvider random);

    final int next(UniformRandomProvider random) {
        int family = pick(random);
        if (family == families && ++families == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * families);
        }
        sizes[family]++;
        drawn++;
        return family;
    }

    @Override
    public final void draw(int count, UniformRandomProvider random) {
        for (int i = 0; i < count; i++) {
            next(random);
        }
    }

    @Override
    public final long cohortSize() {
        return cohortSize;
    }

    final int drawn() {
        return drawn;
    }

    final int families() {
        return families;
    }

    final int size(int family) {
        return sizes[family];
    }

    @Override
    public final FamilySizes familySizes() {
        return FamilySizes.ofFirst(sizes, families);
    }
}
