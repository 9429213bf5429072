package org.kinne.estimate.classical;

import java.util.List;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;

/** Registers the estimators of this package. */
public final class ClassicalEstimators implements EstimatorProvider {
    @Override
    public List<EstimatorType> estimators() {
        return List.of(
                TwoSample.LINCOLN_PETERSEN,
                TwoSample.CHAPMAN,
                Schnabel.TYPE,
                SchumacherEschmeyer.TYPE,
                Moments.TYPE,
                MaximumLikelihood.TYPE);
    }
}
