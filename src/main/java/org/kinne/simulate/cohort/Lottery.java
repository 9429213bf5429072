package org.kinne.simulate.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;

/**
 * The offspring of one cohort, revealed one at a time in random order, with their families numbered as they appear.
 * The first n are a sample without replacement, and going on to the end reveals the rest of that same cohort.
 */
abstract class Lottery {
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

    /** Draws the sum of the parents' squared shares, which is p_2 in a very large cohort, given the draws so far. */
    abstract double drawSibChance(UniformRandomProvider random);

    final int next(UniformRandomProvider random) {
        int family = pick(random);
        if (family == families && ++families == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * families);
        }
        sizes[family]++;
        drawn++;
        return family;
    }

    void draw(int count, UniformRandomProvider random) {
        for (int i = 0; i < count; i++) {
            next(random);
        }
    }

    /** Does what {@link #draw} does where each offspring picks among equal parents, without branches. */
    final void drawUniformly(int count, long parents, UniformRandomProvider random) {
        int most = (int) Math.min(parents, (long) families + count);
        if (most >= sizes.length) {
            sizes = Arrays.copyOf(sizes, most + 1);
        }
        families = UniformPicks.tally(count, parents, sizes, families, random);
        drawn += count;
    }

    final long cohortSize() {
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

    final FamilySizes familySizes() {
        return FamilySizes.ofFirst(sizes, families);
    }
}
