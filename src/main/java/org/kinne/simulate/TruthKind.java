package org.kinne.simulate;

/** The meanings of "the true Ne". */
public enum TruthKind {
    /** That of the process: 1/p_2 over all cohorts that it could produce. */
    EXPECTED,
    /** That of the whole cohort from which one replicate was sampled. */
    REALISED,
    /** Half the mean time until one founder's descendants fill the population. */
    FIXATION
}
