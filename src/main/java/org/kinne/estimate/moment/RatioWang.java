package org.kinne.estimate.moment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kinne.core.Citations;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.core.Quantities;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.SampledParents;
import org.kinne.kinship.Sibships;

/**
 * Ne/N for both sexes without telling them apart: 4 C(n,2) / (half-sib + 2 full-sib pairs) times parent-offspring pairs
 * / (2 n_P n), which is Akita's equation A13.
 */
final class RatioWang extends CohortEstimator {
    static final EstimatorType TYPE = new EstimatorType(
            "ratio-wang",
            "Ne/N for both sexes: Wang's sibship Ne times the share of parent-offspring pairs; too high in small samples.",
            Stream.of(CallErrors.SIBLING_OPTIONS, CallErrors.PARENT_OPTIONS)
                    .<Option<?>>flatMap(List::stream)
                    .toList(),
            List.of(Citations.AKITA),
            RatioWang::new);

    private static final RatioRows.Labels LABELS = RatioRows.Labels.of(Quantities.NE, "");

    private final CallErrors siblingErrors;
    private final CallErrors parentErrors;

    private RatioWang(Options options) {
        siblingErrors = CallErrors.read(options, CallErrors.SIBLING_OPTIONS);
        parentErrors = CallErrors.read(options, CallErrors.PARENT_OPTIONS);
    }

    @Override
    Optional<String> objectionTo(Cohort cohort) {
        if (!cohort.hasAdults()) {
            return Optional.of("it needs sampled adults");
        }
        return switch (cohort.breeding()) {
            case ONE_SEX, MOTHERS, FATHERS -> Optional.of("it needs sibship through both parents");
            case DIPLOID, HAPLODIPLOID, MONOECIOUS, UNSEXED -> Optional.empty();
        };
    }

    @Override
    Findings estimateFrom(Cohort cohort, double level) {
        double links = 0;
        double sampled = 0;
        long pairs = 0;
        boolean everyPoolSampled = true;
        for (Sibships pool : cohort.pools()) {
            SampledParents adults = pool.adults();
            links += pool.offspring();
            everyPoolSampled &= adults != null && adults.sampled() > 0;
            if (adults != null) {
                sampled += adults.sampled();
                pairs += adults.pairs();
            }
        }
        Bounded inverseNe = PairRates.inverseNe(cohort, siblingErrors, level);
        // A sexed adult is compared with one of an offspring's two parents, and so has half the chances of a false
        // call.
        double chances = cohort.breeding() == Breeding.MONOECIOUS ? 1 : 2;
        Bounded inverseN = PairRates.share(pairs, sampled * links / chances, parentErrors, level)
                .times(1 / chances);
        List<Estimate> rows = new ArrayList<>();
        new RatioRows(inverseNe, inverseN).addTo(rows, LABELS);
        if (!everyPoolSampled && sampled > 0) {
            rows.set(0, rows.get(0).withNote("adults of one sex were sampled, so N assumes an even sex ratio"));
        }
        return Findings.of(rows);
    }
}
