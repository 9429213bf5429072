package org.kinne.estimate.moment;

import java.util.List;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;

/** Registers the estimators of this package. */
public final class MomentEstimators implements EstimatorProvider {
    @Override
    public List<EstimatorType> estimators() {
        return List.of(
                PairCount.PAIRS,
                SetOrder.TRIPLES,
                SetOrder.ANY_ORDER,
                SetRegression.TYPE,
                RealSets.TYPE,
                PairCount.AKITA,
                Pwop.TYPE,
                RatioAkita.TYPE,
                RatioWang.TYPE,
                ParentRichness.CHAO,
                ParentRichness.JACKKNIFE);
    }
}
