package org.kinne.demography.closekin;

/** What sampling does to an animal's later breeding. */
public enum Sampling {
    /** It is released. */
    LIVE,
    /** It may breed in the year of its sampling, and no later. */
    LETHAL,
    /** It dies before that year's breeding. */
    LETHAL_BEFORE_BREEDING;

    /** Returns the last year in which an animal sampled in {@code year} is known to be there at breeding. */
    public int lastSeenAtBreeding(int year) {
        return this == LETHAL_BEFORE_BREEDING ? year - 1 : year;
    }
}
