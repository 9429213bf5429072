package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kinne.core.Quantities;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.inference.Interval;
import org.kinne.numerics.scoring.Ascent;
import org.kinne.numerics.scoring.Score;
import org.kinne.numerics.scoring.ScoredProfile;

/** Profile-likelihood intervals. A model with many rates has them only for the figures derived from the rates. */
final class ProfileIntervals implements IntervalMaker {
    private static final int MOST_RATES = 20;
    private static final int CURVE_STEPS = 10;

    private final PairLikelihood likelihood;
    private final Ascent top;
    private final double criticalValue;
    private final boolean drawsCurves;
    private final List<ModelState.Quantity> fitted;
    private final List<Diagnostic> curves = new ArrayList<>();

    ProfileIntervals(PairLikelihood likelihood, Ascent top, double criticalValue, boolean drawsCurves) {
        this.likelihood = likelihood;
        this.top = top;
        this.criticalValue = criticalValue;
        this.drawsCurves = drawsCurves;
        this.fitted = likelihood
                .state(top.point(), true)
                .quantities(likelihood.model().reportYear());
    }

    @Override
    public Estimate improve(Estimate wald, int index, Link link, double plainSe, double widening) {
        if (fitted.get(index).isRate() && likelihood.coordinates().size() > MOST_RATES) {
            return wald.withNote("a sandwich interval, since the model has too many rates to profile each");
        }
        ScoredProfile profile = new ScoredProfile(point -> scored(point, index), Coordinates.BOX, top, plainSe);
        Interval limits = profile.interval(criticalValue * widening);
        if (drawsCurves && Set.of(Quantities.NE, Quantities.N).contains(wald.quantity())) {
            curves.add(curve(profile, fitted.get(index), Math.min(plainSe * widening, 1), widening));
        }
        return wald.withInterval(link.invert(limits.lower()), link.invert(limits.upper()));
    }

    private ScoredProfile.Scored scored(double[] point, int index) {
        if (likelihood.coordinates().at(point, false).isEmpty()) {
            return new ScoredProfile.Scored(
                    new Score(point.length).impossible(), fitted.get(index).linked());
        }
        ModelState state = likelihood.state(point, true);
        return new ScoredProfile.Scored(
                likelihood.score(state, false),
                state.quantities(likelihood.model().reportYear()).get(index).linked());
    }

    private static Diagnostic curve(ScoredProfile profile, ModelState.Quantity quantity, double se, double widening) {
        SortedMap<Double, Double> heights = new TreeMap<>();
        for (int step = -CURVE_STEPS; step <= CURVE_STEPS; step++) {
            ScoredProfile.Point point = profile.near(quantity.linked().getValue() + 3 * se * step / CURVE_STEPS);
            heights.put(quantity.link().invert(point.value()), -point.drop() / (widening * widening));
        }
        return new Diagnostic.Curve(
                "Profile likelihood of " + quantity.name(),
                quantity.name(),
                "adjusted log-likelihood",
                true,
                List.copyOf(heights.keySet()),
                List.copyOf(heights.values()));
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return curves;
    }
}
