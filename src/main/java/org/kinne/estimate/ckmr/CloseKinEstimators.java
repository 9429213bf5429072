package org.kinne.estimate.ckmr;

import java.util.List;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;

/** Registers the estimators of this package. */
public final class CloseKinEstimators implements EstimatorProvider {
    @Override
    public List<EstimatorType> estimators() {
        return List.of(SurveyEstimator.TYPE);
    }
}
