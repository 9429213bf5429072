package org.kinne.estimate;

import java.util.Optional;
import org.kinne.core.Sample;

/** A method with its options set. It is called from many threads, and depends only on its arguments. */
public interface Estimator {
    /**
     * Returns why this method cannot use data of this kind, as a clause such as "it needs sampled adults". The answer
     * depends on what was recorded and never on the values: a study asks once for each scenario.
     */
    Optional<String> objection(Sample sample);

    /** Estimates from a sample to which there is no objection. An uninformative sample is a result, not an error. */
    Findings estimate(Sample sample, Context context);
}
