package org.kinne.numerics.inference;

import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds where the root of the deviance, which is nearly linear, reaches its critical value on each side of a maximum. */
final class Profile {
    private static final double FIRST_STEP = 0.1;
    private static final double LONGEST_STEP = 3;
    private static final double ACCURACY = 1e-7;
    /** Stands for the root of an infinite deviance. */
    private static final double FAR = 100;

    private final Surface surface;
    private final double[] top;
    private final double greatest;
    private final double critical;
    /** The last point within the interval, from which the next climb starts. */
    private double[] inside;

    Profile(Surface surface, double[] top, double greatest, double critical) {
        this.surface = surface;
        this.top = top;
        this.greatest = greatest;
        this.critical = critical;
        this.inside = top;
    }

    /** Returns a parameter's upper limit if {@code upwards}, else its lower one. */
    double ofParameter(int index, boolean upwards) {
        Axis axis = surface.axes().get(index);
        UnivariateFunction excess = coordinate -> {
            double[] start = inside.clone();
            start[index] = coordinate;
            Climb climb = Climb.from(surface, start, index);
            return excess(climb.point(), climb.height());
        };
        return axis.limit(crossing(excess, top[index], upwards ? axis.high : axis.low));
    }

    Interval ofQuantity(ToDoubleFunction<double[]> quantity, Scale scale) {
        double estimate = quantity.applyAsDouble(surface.values(top));
        if (!Double.isFinite(estimate) || (scale == Scale.LOG && estimate <= 0)) {
            return new Interval(Double.NaN, Double.NaN);
        }
        Axis axis =
                new Axis(scale, estimate, scale == Scale.LOG ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        ToDoubleFunction<double[]> coordinate = point -> axis.coordinate(quantity.applyAsDouble(surface.values(point)));
        return new Interval(pull(coordinate, axis, -1), pull(coordinate, axis, 1));
    }

    /**
     * Pulls the quantity towards a moving target by a spring. However soft the spring, the point of balance has the
     * greatest likelihood for its own value of the quantity, so it lies on the profile.
     */
    private double pull(ToDoubleFunction<double[]> coordinate, Axis axis, int sign) {
        UnivariateFunction excess = target -> {
            ToDoubleFunction<double[]> pulled = point -> {
                double stretch = coordinate.applyAsDouble(point) - target;
                return Double.isFinite(stretch) ? surface.at(point) - 50 * stretch * stretch : Double.NEGATIVE_INFINITY;
            };
            double[] balance =
                    Climb.from(new Surface(surface.axes(), pulled), inside, -1).point();
            return excess(balance, surface.at(balance));
        };
        double from = coordinate.applyAsDouble(top);
        double end = from + sign * 100 * Axis.REACH;
        double target = crossing(excess, from, end);
        if (target != end) {
            excess.value(target - sign * 10 * ACCURACY);
        }
        double reached = coordinate.applyAsDouble(inside);
        boolean unlimited =
                target == end && (sign * (reached - from) > Axis.REACH / 4 || followsToInfinity(coordinate));
        return unlimited ? axis.limit(sign * Double.MAX_VALUE) : axis.value(reached);
    }

    /** Returns whether the quantity still moves with a parameter that has run off to an infinitely distant bound. */
    private boolean followsToInfinity(ToDoubleFunction<double[]> coordinate) {
        for (int i = 0; i < inside.length; i++) {
            Axis axis = surface.axes().get(i);
            if (axis.isEnd(inside[i]) && Double.isInfinite(axis.coordinate(axis.limit(inside[i])))) {
                double[] back = Surface.moved(inside, i, inside[i] <= axis.low ? 1 : -1);
                if (Math.abs(coordinate.applyAsDouble(back) - coordinate.applyAsDouble(inside)) > 0.1) {
                    return true;
                }
            }
        }
        return false;
    }

    private double excess(double[] point, double height) {
        double excess = Math.min(FAR, Math.sqrt(2 * Math.max(0, greatest - height))) - critical;
        if (excess <= 0) {
            inside = point;
        }
        return excess;
    }

    /** Walks from the maximum towards {@code end}, and returns where {@code excess} turns positive, or the end. */
    private double crossing(UnivariateFunction excess, double from, double end) {
        inside = top;
        double near = from;
        double nearExcess = -critical;
        double step = FIRST_STEP;
        while (near != end) {
            double far = Math.abs(end - near) <= step ? end : near + Math.copySign(step, end - near);
            double farExcess = excess.value(far);
            if (farExcess > 0) {
                return root(excess, near, nearExcess, far, farExcess);
            }
            double remaining = -farExcess * step / Math.max(farExcess - nearExcess, 1e-9);
            double longest = Math.abs(far - from) > 2 * Axis.REACH ? Math.abs(far - from) : LONGEST_STEP;
            step = Math.min(longest, 1.1 * remaining + step / 10);
            near = far;
            nearExcess = farExcess;
        }
        return end;
    }

    private static double root(
            UnivariateFunction excess, double near, double nearExcess, double far, double farExcess) {
        UnivariateFunction remembering = x -> {
            if (x == near) {
                return nearExcess;
            }
            return x == far ? farExcess : excess.value(x);
        };
        double secant = near + (far - near) * Math.max(1e-3, Math.min(0.999, nearExcess / (nearExcess - farExcess)));
        return new BrentSolver(1e-12, ACCURACY, ACCURACY / 10)
                .solve(500, remembering, Math.min(near, far), Math.max(near, far), secant);
    }
}
