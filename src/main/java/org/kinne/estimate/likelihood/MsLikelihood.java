package org.kinne.estimate.likelihood;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kinne.core.Citations;
import org.kinne.core.Quantities;
import org.kinne.estimate.EstimatorType;

/** The maximum of the exact likelihood of the sibling sets, with profile intervals. */
final class MsLikelihood extends FamilyEstimator {
    static final EstimatorType TYPE = new EstimatorType(
            "ms-likelihood",
            "Ne, skew and N by the exact likelihood of the sibling sets, with profile intervals, a test of skew and AIC.",
            List.of(FamilyModel.OPTION),
            List.of(Citations.CHANG_AYRANCI),
            options -> new MsLikelihood(options.get(FamilyModel.OPTION)));

    private static final String SKEW_P_VALUE = "skew_p_value";
    private static final String AIC = "AIC";

    private final FamilyModel model;

    private MsLikelihood(FamilyModel model) {
        this.model = model;
    }

    @Override
    void analyse(Analysis analysis) {
        List<PoolLimits> each = new ArrayList<>();
        Map<Pool, PoolMaximum> fits = new LinkedHashMap<>();
        for (Pool pool : analysis.pools()) {
            if (pool.isTooSmall()) {
                each.add(PoolLimits.undefined(pool, pool.tooFew()));
            } else {
                PoolMaximum fit = new PoolMaximum(pool, model);
                fits.put(pool, fit);
                each.add(fit.limits());
                analysis.checkFit(fit);
            }
        }
        Limits ne = analysis.jointNe(each, analysis.profiles());
        analysis.addSizes(ne, each);
        analysis.addSkewsAndParents(ne, each, analysis.profiles());
        if (model != FamilyModel.WRIGHT_FISHER) {
            for (Pool pool : analysis.pools()) {
                PoolMaximum fit = fits.get(pool);
                analysis.add(pool.label(SKEW_P_VALUE), fit == null ? pool.tooFew() : skewTest(fit));
            }
        }
        addCriteria(analysis, ne, fits.values());
        analysis.draw(each, Curves::profile);
    }

    private static Limits skewTest(PoolMaximum fit) {
        String obstacle = fit.skewObstacle();
        return obstacle == null
                ? Limits.point(fit.skewPValue()).withNote("likelihood-ratio test against the wright-fisher model")
                : Limits.undefined(obstacle);
    }

    private static void addCriteria(Analysis analysis, Limits ne, Collection<PoolMaximum> fits) {
        double logLikelihood =
                fits.stream().mapToDouble(PoolMaximum::greatestLogLikelihood).sum();
        int parameters = fits.stream().mapToInt(PoolMaximum::parameters).sum();
        String note = fits.size() == 2 ? "summed over the sexes as if they were independent" : null;
        analysis.add(
                Quantities.LOG_LIKELIHOOD,
                ne.isDefined() ? Limits.point(logLikelihood).withNote(note) : ne);
        analysis.add(
                AIC,
                ne.isDefined() ? Limits.point(2 * (parameters - logLikelihood)).withNote(note) : ne);
    }
}
