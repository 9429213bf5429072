package org.kinne.estimate.likelihood;

import java.util.Optional;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Cohort;

/** An estimator that needs a cohort's family sizes. */
abstract class FamilyEstimator implements Estimator {
    @Override
    public final Optional<String> objection(Sample sample) {
        if (sample instanceof Cohort cohort) {
            return cohort.hasFamilies()
                    ? Optional.empty()
                    : Optional.of("it needs family sizes, not just counts of pairs");
        }
        return Optional.of("it needs the kinship within one cohort");
    }

    @Override
    public final Findings estimate(Sample sample, Context context) {
        Analysis analysis = new Analysis((Cohort) sample, context);
        analyse(analysis);
        return analysis.findings();
    }

    abstract void analyse(Analysis analysis);
}
