package org.kinne.numerics.scoring;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.kinne.numerics.inference.Interval;

/**
 * The profile likelihood of a smooth function of the parameters. A quadratic pull draws the function towards a target;
 * wherever it comes to rest, that point is exactly the maximum for the value it then has.
 */
public final class ScoredProfile {
    /** The pull, relative to the likelihood's own curvature. */
    private static final double STIFFNESS = 100;
    /** A limit further than this from the estimate, on a log or logit scale, is taken as infinite. */
    private static final double FAR = 12;

    private final Function<double[], Scored> surface;
    private final Ascent.Box box;
    private final Ascent top;
    private final double estimate;
    private final double step;
    private double[] start;

    /** The score at a point, and the function there. */
    public record Scored(Score score, Gradient function) {}

    /** A value of the function, and how far its profile log-likelihood lies below the maximum. */
    public record Point(double value, double drop) {}

    /** Takes the maximum and the function's standard error there. */
    public ScoredProfile(Function<double[], Scored> surface, Ascent.Box box, Ascent top, double standardError) {
        this.surface = surface;
        this.box = box;
        this.top = top;
        this.start = top.point();
        this.estimate = surface.apply(start).function().getValue();
        this.step = Math.min(standardError, 0.5);
    }

    /** Returns the values whose likelihood-ratio statistic is at most the square of {@code root}. */
    public Interval interval(double root) {
        return new Interval(limit(-1, root), limit(1, root));
    }

    /** Returns the point of the profile nearest to {@code target}. Searches start where the last one ended. */
    public Point near(double target) {
        double pull = STIFFNESS / (step * step);
        start = Ascent.from(
                        start,
                        point -> {
                            Scored there = surface.apply(point);
                            double miss = there.function().getValue() - target;
                            there.score().add(there.function(), -pull * miss * miss / 2, -pull * miss, pull);
                            return there.score();
                        },
                        box)
                .point();
        Scored rest = surface.apply(start);
        return new Point(
                rest.function().getValue(),
                Math.max(0, top.score().value() - rest.score().value()));
    }

    private double limit(int side, double root) {
        start = top.point();
        // Remembered, since a second search from another start need not put an end of the bracket on the same side.
        Map<Double, Double> known = new HashMap<>(Map.of(0.0, -root));
        UnivariateFunction excess = at -> known.computeIfAbsent(
                at, first -> Math.sqrt(2 * near(estimate + side * at).drop()) - root);
        double inside = 0;
        for (double distance = 1.1 * root * step; inside < FAR; distance *= 2) {
            if (excess.value(distance) > 0) {
                double crossing = new BrentSolver(1e-3, 1e-3 * step, 1e-3).solve(200, excess, inside, distance);
                return near(estimate + side * crossing).value();
            }
            inside = distance;
        }
        double reached = near(estimate + side * inside).value();
        return Math.abs(reached - estimate) > FAR / 2 ? side * Double.POSITIVE_INFINITY : reached;
    }
}
