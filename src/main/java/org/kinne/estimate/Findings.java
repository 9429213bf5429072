package org.kinne.estimate;

import java.util.List;
import java.util.Optional;
import org.kinne.core.Names;

/** What one estimator says about one sample: at most one estimate for each quantity, the main one first. */
public record Findings(List<Estimate> estimates, List<String> warnings, List<Diagnostic> diagnostics) {
    public Findings {
        estimates = List.copyOf(estimates);
        warnings = List.copyOf(warnings);
        diagnostics = List.copyOf(diagnostics);
    }

    public static Findings of(Estimate... estimates) {
        return of(List.of(estimates));
    }

    public static Findings of(List<Estimate> estimates) {
        return new Findings(estimates, List.of(), List.of());
    }

    public Optional<Estimate> find(String quantity) {
        for (Estimate estimate : estimates) {
            if (estimate.quantity().equals(quantity)) {
                return Optional.of(estimate);
            }
        }
        return Optional.empty();
    }

    /** Returns the estimate of a quantity that the estimator is known to give. */
    public Estimate get(String quantity) {
        return find(quantity)
                .orElseThrow(() -> new IllegalArgumentException("There is no estimate of '" + quantity + "'. "
                        + Names.suggest(
                                quantity,
                                estimates.stream().map(Estimate::quantity).toList())));
    }
}
