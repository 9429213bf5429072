package example;

import java.util.List;
import java.util.Optional;
import org.kinne.core.Option;
import org.kinne.core.Range;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;

/** An estimator of one's own, registered in META-INF/services. */
public final class MyEstimators implements EstimatorProvider {
    private static final Option<Double> OFFSET =
            Option.number("offset", "Added to the pair count.", Range.POSITIVE).withDefault(0.5);

    @Override
    public List<EstimatorType> estimators() {
        return List.of(new EstimatorType(
                "offset-pairs",
                "Comparisons over sibling pairs plus an offset.",
                List.of(OFFSET),
                List.of(),
                options -> new OffsetPairs(options.get(OFFSET))));
    }

    private record OffsetPairs(double offset) implements Estimator {
        @Override
        public Optional<String> objection(Sample sample) {
            return sample instanceof Cohort cohort && cohort.breeding() == Breeding.ONE_SEX
                    ? Optional.empty()
                    : Optional.of("it needs a one-sex cohort");
        }

        @Override
        public Findings estimate(Sample sample, Context context) {
            Sibships pool = ((Cohort) sample).pools().get(0);
            return Findings.of(Estimate.of("Ne", pool.comparisons() / (pool.pairs() + offset)));
        }
    }
}
