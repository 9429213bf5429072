package org.kinne.estimate.classical;

import java.util.List;
import java.util.Optional;
import org.kinne.core.Quantities;
import org.kinne.core.Sample;
import org.kinne.demography.Recaptures;
import org.kinne.estimate.Context;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.Findings;

/** An estimator of abundance from tags, with the cases that all of them share. */
abstract class RecaptureEstimator implements Estimator {
    private static final int FEW_RECAPTURES = 7;

    @Override
    public final Optional<String> objection(Sample sample) {
        return sample instanceof Recaptures data ? objectionTo(data) : Optional.of("it needs mark-recapture data");
    }

    @Override
    public final Findings estimate(Sample sample, Context context) {
        Recaptures data = (Recaptures) sample;
        if (data.occasions().stream().noneMatch(Recaptures.Occasion::isInformative)) {
            return Findings.of(
                    Estimate.undefined(Quantities.N, "no animal was caught while marked ones were at large"));
        }
        Estimate estimate = withinReach(abundance(data, context.level()), (double) data.knownAlive());
        List<String> warnings = List.of();
        if (data.recaptured() == 0) {
            estimate = estimate.withNote("no recaptures, so only the lower limit is informative");
        } else if (data.recaptured() < FEW_RECAPTURES) {
            warnings = List.of("With fewer than " + FEW_RECAPTURES
                    + " recaptures every estimate of N can be far off. Report the interval.");
        }
        return new Findings(
                List.of(estimate), warnings, context.wantsDiagnostics() ? diagnostics(data, estimate) : List.of());
    }

    Optional<String> objectionTo(Recaptures data) {
        return Optional.empty();
    }

    /** Estimates N from data in which a recapture was possible. */
    abstract Estimate abundance(Recaptures data, double level);

    List<Diagnostic> diagnostics(Recaptures data, Estimate estimate) {
        return List.of();
    }

    /** Raises the limits to the number known to be alive, and widens them to hold the estimate. */
    private static Estimate withinReach(Estimate estimate, double knownAlive) {
        double value = estimate.value();
        Estimate held = estimate.withInterval(
                Math.min(value, Math.max(estimate.lower(), knownAlive)),
                Math.max(value, Math.max(estimate.upper(), knownAlive)));
        return value < knownAlive * (1 - 1e-12) ? held.withNote("below the number of animals seen") : held;
    }
}
