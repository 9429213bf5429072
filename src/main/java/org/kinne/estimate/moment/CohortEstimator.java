package org.kinne.estimate.moment;

import java.util.Optional;
import java.util.function.BiFunction;
import org.kinne.core.Quantities;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;

/** An estimator of a cohort's kinship, with what such estimators share. */
abstract class CohortEstimator implements Estimator {
    static final String TOO_FEW = "fewer than two offspring have a known parent";
    static final String TOO_FEW_OF_A_SEX = "fewer than two offspring have a known mother, or a known father";

    @Override
    public final Optional<String> objection(Sample sample) {
        return sample instanceof Cohort cohort
                ? objectionTo(cohort)
                : Optional.of("it needs the kinship within one cohort");
    }

    @Override
    public final Findings estimate(Sample sample, Context context) {
        return estimateFrom((Cohort) sample, context.level());
    }

    Optional<String> objectionTo(Cohort cohort) {
        return Optional.empty();
    }

    abstract Findings estimateFrom(Cohort cohort, double level);

    static Optional<String> needsFamilies(Cohort cohort) {
        return cohort.hasFamilies() ? Optional.empty() : Optional.of("it needs family sizes, not just counts of pairs");
    }

    /** Returns why a cohort has no Ne when one of its pools has no comparison. */
    static String tooFew(Cohort cohort) {
        return cohort.pools().size() == 1 ? TOO_FEW : TOO_FEW_OF_A_SEX;
    }

    /** Returns Ne from one estimate for each pool, and with two pools those estimates too. */
    static Findings perPool(Cohort cohort, BiFunction<Sibships, String, Estimate> estimator) {
        Breeding breeding = cohort.breeding();
        if (breeding.pools() == 1) {
            return Findings.of(estimator.apply(cohort.pools().get(0), breeding.quantity()));
        }
        Estimate mothers = estimator.apply(cohort.pools().get(0), Quantities.NE_MOTHERS);
        Estimate fathers = estimator.apply(cohort.pools().get(1), Quantities.NE_FATHERS);
        Estimate both = Estimate.of(
                Quantities.NE, 1 / (breeding.weight(0) / mothers.value() + breeding.weight(1) / fathers.value()));
        String note = mothers.note();
        if (Double.isNaN(both.value())) {
            both = both.withNote(
                    Double.isNaN(mothers.value()) ? "for mothers, " + note : "for fathers, " + fathers.note());
        } else if (note != null && note.equals(fathers.note())) {
            both = both.withNote(note);
        }
        return Findings.of(both, mothers, fathers);
    }
}
