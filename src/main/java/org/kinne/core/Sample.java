package org.kinne.core;

/** Immutable data that populations produce and estimators read: a cohort's kinship, recaptures, measurements. */
public interface Sample {
    /**
     * Returns whether equal samples are likely to be drawn again, so that a study should estimate each only once. A
     * sample that says yes is small, and has {@code equals} and {@code hashCode} over everything it holds.
     */
    default boolean recurs() {
        return false;
    }
}
