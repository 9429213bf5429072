package org.kinne.simulate.cohort;

import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;

/**
 * The families of one cohort, as its offspring are revealed in random order. The first n are a sample without
 * replacement, and going on to the end reveals the rest of that same cohort.
 */
interface Tally {
    /** Reveals {@code count} more offspring. */
    void draw(int count, UniformRandomProvider random);

    FamilySizes familySizes();

    long cohortSize();

    /** Draws the sum of the parents' squared shares, which is p_2 in a very large cohort, given the draws so far. */
    double drawSibChance(UniformRandomProvider random);
}
