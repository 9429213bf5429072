package org.kinne.estimate.classical;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.kinne.numerics.inference.Interval;

/** Searches along the positive numbers for functions that change once. */
final class Roots {
    private static final double LOG_LIMIT = 650;
    private static final int MAX_EVALUATIONS = 500;

    private Roots() {}

    /** Returns where a falling function crosses zero, looking from {@code start}; 0 or infinity if it never does. */
    static double ofFalling(DoubleUnaryOperator function, double start) {
        return function.applyAsDouble(start) > 0
                ? firstDrop(function, start, 1)
                : firstDrop(x -> -function.applyAsDouble(x), start, -1);
    }

    /** Returns where a function that is positive at {@code start} falls to zero on either side of it. */
    static Interval around(DoubleUnaryOperator function, double start) {
        return new Interval(firstDrop(function, start, -1), firstDrop(function, start, 1));
    }

    /** Returns the root above (direction 1) or below (-1) a point where the function is positive. */
    static double firstDrop(DoubleUnaryOperator function, double start, int direction) {
        UnivariateFunction ofStep = step -> function.applyAsDouble(start * Math.exp(direction * step));
        double room = Math.min(LOG_LIMIT, LOG_LIMIT - direction * Math.log(start));
        double near = 0;
        for (double step = 0.25; near < room; step *= 2) {
            double far = Math.min(step, room);
            if (ofStep.value(far) <= 0) {
                double root = new BrentSolver(1e-14, 1e-12, 0).solve(MAX_EVALUATIONS, ofStep, near, far);
                return start * Math.exp(direction * root);
            }
            near = far;
        }
        return direction > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    /** Returns the least whole number from {@code least} at which a condition, which stays true from there on, holds. */
    static double firstWhole(double least, DoublePredicate condition) {
        double below = least - 1;
        double above = least;
        while (Double.isFinite(above) && !condition.test(above)) {
            below = above;
            above = 2 * above + 1;
        }
        double middle = Math.floor(below / 2 + above / 2);
        while (middle > below && middle < above) {
            if (condition.test(middle)) {
                above = middle;
            } else {
                below = middle;
            }
            middle = Math.floor(below / 2 + above / 2);
        }
        return above;
    }
}
