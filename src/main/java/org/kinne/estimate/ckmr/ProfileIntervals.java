package org.kinne.estimate.ckmr;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.inference.Interval;
import org.kinne.numerics.scoring.Ascent;
import org.kinne.numerics.scoring.Score;
import org.kinne.numerics.scoring.ScoredProfile;

/** Profile-likelihood intervals. A model with many rates has them only for the figures derived from the rates. */
final class ProfileIntervals implements IntervalMaker {
    static final int MOST_RATES = 20;
    private static final int CURVE_STEPS = 10;

    private final PairLikelihood likelihood;
    private final Ascent top;
    private final double criticalValue;

    private final List<ModelState.Quantity> fitted;

    ProfileIntervals(PairLikelihood likelihood, Ascent top, double criticalValue) {
        this.likelihood = likelihood;
        this.top = top;
        this.criticalValue = criticalValue;

        this.fitted = likelihood
                .state(top.point(), true)
                .quantities(likelihood.model().reportYear());
    }

    @Override
    public Estimate improve(Estimate wald, int index, Link link, double plainSe, double widening) {
        if (fitted.get(index).isRate() && likelihood.coordinates().size() > MOST_RATES) {
            return wald.withNote("a sandwich interval, since the model has too many rates to profile each");
        }
        Interval limits = profile(index, plainSe).interval(criticalValue * widening);
        return wald.withInterval(link.invert(limits.lower()), link.invert(limits.upper()));
    }

    private ScoredProfile profile(int index, double plainSe) {
        return new ScoredProfile(point -> scored(point, index), Coordinates.BOX, top, plainSe);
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

    /** Returns the profile of one quantity over three standard errors each way, flattened as the sandwich widens it. */
    Diagnostic curve(int index, Uncertainty uncertainty) {
        ModelState.Quantity quantity = fitted.get(index);
        double se = uncertainty.se(quantity.linked());
        double plainSe = uncertainty.plainSe(quantity.linked());
        double widening = se / plainSe;
        ScoredProfile profile = profile(index, plainSe);
        SortedMap<Double, Double> heights = new TreeMap<>();
        for (int step = -CURVE_STEPS; step <= CURVE_STEPS; step++) {
            ScoredProfile.Point point =
                    profile.near(quantity.linked().getValue() + 3 * Math.min(se, 1) * step / CURVE_STEPS);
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
}
