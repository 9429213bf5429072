package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kinne.core.Quantities;
import org.kinne.demography.LifeTable;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.scoring.Ascent;

/** The curves of a report: for the two most telling sizes that have an interval, the posterior or else the profile. */
record SizeCurves(PairLikelihood likelihood, Ascent top, Uncertainty uncertainty, double criticalValue) {
    private static final List<String> SIZES = List.of(Quantities.NE, Quantities.N, LifeTable.ADULTS, Quantities.NB);
    private static final int DRAWN = 2;

    /** Takes the estimates in the order of {@link ModelState#quantities}, and what made their intervals. */
    List<Diagnostic> of(List<Estimate> estimates, IntervalMaker maker) {
        List<String> names = estimates.stream().map(Estimate::quantity).toList();
        List<Diagnostic> curves = new ArrayList<>();
        for (String size : SIZES) {
            int index = names.indexOf(size);
            if (curves.size() < DRAWN && estimates.get(index).hasInterval()) {
                maker.density(size).or(() -> profile(index)).ifPresent(curves::add);
            }
        }
        return curves;
    }

    private Optional<Diagnostic> profile(int index) {
        return likelihood.coordinates().size() > ProfileIntervals.MOST_RATES
                ? Optional.empty()
                : Optional.of(new ProfileIntervals(likelihood, top, criticalValue).curve(index, uncertainty));
    }
}
