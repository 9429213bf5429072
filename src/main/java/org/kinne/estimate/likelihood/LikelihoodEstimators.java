package org.kinne.estimate.likelihood;

import java.util.List;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;

/** Registers the estimators of this package. */
public final class LikelihoodEstimators implements EstimatorProvider {
    @Override
    public List<EstimatorType> estimators() {
        return List.of(MsRobust.TYPE, MsMoments.TYPE, MsLikelihood.TYPE, MsBayes.TYPE);
    }
}
