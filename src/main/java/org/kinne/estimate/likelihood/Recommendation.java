package org.kinne.estimate.likelihood;

import org.kinne.kinship.Cohort;

/** The estimator to put first; the study in {@code validation/intervals} is the evidence for it. */
public final class Recommendation {
    private Recommendation() {}

    /** Returns the name of the estimator whose estimate of {@code cohort.breeding().quantity()} is recommended. */
    public static String estimatorFor(Cohort cohort) {
        return cohort.hasFamilies() ? MsRobust.NAME : "akita";
    }
}
