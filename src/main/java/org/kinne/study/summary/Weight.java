package org.kinne.study.summary;

/**
 * The replicates that one outcome stands for.
 *
 * @param first the index of the first of them
 * @param times how many had this same outcome
 * @param history the history that they share, or -1 when replicates are independent
 */
public record Weight(long first, int times, int history) {
    /** Returns this weight for a score whose Monte Carlo error is never needed, which saves keeping it by history. */
    Weight unnested() {
        return new Weight(first, times, -1);
    }
}
