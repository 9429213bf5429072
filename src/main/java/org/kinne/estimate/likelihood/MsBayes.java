package org.kinne.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.kinne.core.Citations;
import org.kinne.core.Options;
import org.kinne.estimate.EstimatorType;

/** Posterior medians and intervals from the exact likelihood of the sibling sets, by deterministic quadrature. */
final class MsBayes extends FamilyEstimator {
    static final EstimatorType TYPE = new EstimatorType(
            "ms-bayes",
            "The posterior of Ne, skew and N from the exact likelihood of the sibling sets, with priors that you can set.",
            Priors.OPTIONS,
            List.of(Citations.CHANG_AYRANCI),
            MsBayes::new);

    private final FamilyModel model;
    private final Priors priors;

    private MsBayes(Options options) {
        this.model = options.get(FamilyModel.OPTION);
        this.priors = Priors.read(options);
    }

    @Override
    void analyse(Analysis analysis) {
        List<PoolLimits> each = new ArrayList<>();
        List<Limits> realised = new ArrayList<>();
        for (Pool pool : analysis.pools()) {
            if (pool.isTooSmall()) {
                each.add(PoolLimits.undefined(pool, pool.tooFew()));
                realised.add(pool.tooFew());
            } else {
                PoolMaximum fit = new PoolMaximum(pool, model);
                PoolPosterior posterior = new PoolPosterior(fit, priors);
                each.add(posterior.limits());
                realised.add(posterior.realised(analysis.remainder(pool)));
                analysis.checkFit(fit);
            }
        }
        Joining joining = Joining.ofPosteriors();
        Limits ne = analysis.jointNe(each, joining);
        analysis.addSizes(ne, each);
        analysis.addRealised(analysis.jointSize(realised, joining));
        analysis.addSkewsAndParents(ne, each, joining);
        analysis.draw(each, Curves::posterior);
    }
}
