package org.kinne.numerics.inference;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * One ascent of a surface. Hipparchus has no optimiser that takes both bounds and impossible regions, so this takes
 * Newton steps within the box, and turns to Hipparchus's simplex where the surface is not smooth enough for them.
 */
final class Climb {
    private static final int MOST_STEPS = 200;
    private static final double LONGEST_STEP = 2;
    private static final double FLATTEST = 1e-9;
    /** The gain in height below which the top is reached, and the one that rounding may hide. */
    private static final double REACHED = 1e-10;

    private static final double HIDDEN = 1e-5;

    private final Surface surface;
    private final int[] free;
    private double[] point;
    private double height;
    private boolean converged;

    private Climb(Surface surface, double[] start, int held) {
        this.surface = surface;
        this.free = new int[held < 0 ? start.length : start.length - 1];
        Arrays.setAll(free, i -> held >= 0 && i >= held ? i + 1 : i);
        this.point = start.clone();
        this.height = surface.at(point);
    }

    /** Climbs in every coordinate but {@code held}, which may be -1. */
    static Climb from(Surface surface, double[] start, int held) {
        Climb climb = new Climb(surface, start, held);
        climb.converged = climb.findFooting() && (climb.newton() || climb.simplex());
        return climb;
    }

    double[] point() {
        return point.clone();
    }

    double height() {
        return height;
    }

    boolean converged() {
        return converged;
    }

    /** Leaves an impossible start by ever longer moves, of each coordinate and of all together. */
    private boolean findFooting() {
        double[] origin = point;
        for (double step = 0.01; height == Double.NEGATIVE_INFINITY && step < Axis.REACH; step *= 2) {
            for (double signed : new double[] {step, -step}) {
                double[] diagonal = origin.clone();
                for (int i : free) {
                    moveIfHigher(Surface.moved(origin, i, signed));
                    diagonal[i] += signed;
                }
                moveIfHigher(diagonal);
            }
        }
        return height > Double.NEGATIVE_INFINITY;
    }

    private boolean newton() {
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Surface.Slopes slopes = surface.slopes(point, height, free);
            if (slopes == null) {
                return false;
            }
            double[] direction = direction(slopes);
            double gain = 0;
            for (int i = 0; i < free.length; i++) {
                gain += direction[i] * slopes.gradient[i] / 2;
            }
            if (gain < REACHED) {
                if (gain > 0) {
                    moveIfHigher(along(direction, 1));
                }
                return true;
            }
            if (!advance(direction)) {
                return gain < HIDDEN;
            }
        }
        return false;
    }

    /** Returns the Newton step with every curvature taken as positive, holding coordinates that press on a bound. */
    private double[] direction(Surface.Slopes slopes) {
        double[] gradient = slopes.gradient;
        double[][] curvature = slopes.curvature;
        for (int i = 0; i < free.length; i++) {
            if (pressesOnBound(i, gradient[i])) {
                gradient[i] = 0;
                for (int j = 0; j < free.length; j++) {
                    curvature[i][j] = i == j ? 1 : 0;
                    curvature[j][i] = curvature[i][j];
                }
            }
        }
        double[] direction = new double[free.length];
        if (free.length == 1) {
            direction[0] = gradient[0] / Math.max(Math.abs(curvature[0][0]), FLATTEST);
        } else if (free.length > 1) {
            EigenDecompositionSymmetric eigen =
                    new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(curvature));
            RealVector uphill = MatrixUtils.createRealVector(gradient);
            for (int k = 0; k < free.length; k++) {
                RealVector axis = eigen.getEigenvector(k);
                double along = axis.dotProduct(uphill) / Math.max(Math.abs(eigen.getEigenvalue(k)), FLATTEST);
                double capped = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, along));
                Arrays.setAll(
                        direction, i -> direction[i] + (gradient[i] == 0 && atEnd(i) ? 0 : capped * axis.getEntry(i)));
            }
        }
        return direction;
    }

    private boolean atEnd(int i) {
        return surface.axes().get(free[i]).isEnd(point[free[i]]);
    }

    private boolean pressesOnBound(int i, double push) {
        Axis axis = surface.axes().get(free[i]);
        return push < 0 ? point[free[i]] <= axis.low : point[free[i]] >= axis.high;
    }

    /** Moves along a direction as far as the first bound, and then half as far until that is a gain. */
    private boolean advance(double[] direction) {
        double length = 1;
        for (int i = 0; i < free.length; i++) {
            if (direction[i] != 0 && !pressesOnBound(i, direction[i])) {
                Axis axis = surface.axes().get(free[i]);
                double room = direction[i] < 0 ? point[free[i]] - axis.low : axis.high - point[free[i]];
                length = Math.min(length, Math.min(LONGEST_STEP, room + 1e-9) / Math.abs(direction[i]));
            }
        }
        for (int halvings = 0; halvings < 20; halvings++, length /= 2) {
            if (moveIfHigher(along(direction, length))) {
                return true;
            }
        }
        return false;
    }

    private double[] along(double[] direction, double length) {
        double[] next = point.clone();
        for (int i = 0; i < free.length; i++) {
            next[free[i]] += length * direction[i];
        }
        return next;
    }

    /** Restarts the simplex until it gains nothing more. */
    private boolean simplex() {
        try {
            for (int restarts = 0; restarts < 10; restarts++) {
                double before = height;
                double[] top = new SimplexOptimizer(0, REACHED)
                        .optimize(
                                new MaxEval(2000 * free.length),
                                new ObjectiveFunction(part -> Math.max(-Double.MAX_VALUE, surface.at(whole(part)))),
                                GoalType.MAXIMIZE,
                                new InitialGuess(Arrays.stream(free)
                                        .mapToDouble(i -> point[i])
                                        .toArray()),
                                new NelderMeadSimplex(free.length, restarts % 2 == 0 ? 0.1 : -0.1))
                        .getPoint();
                moveIfHigher(whole(top));
                if (restarts > 0 && height - before < HIDDEN) {
                    return true;
                }
            }
            return false;
        } catch (MathIllegalStateException budgetSpent) {
            return false;
        }
    }

    private double[] whole(double[] part) {
        double[] whole = point.clone();
        for (int i = 0; i < free.length; i++) {
            whole[free[i]] = surface.axes().get(free[i]).clamp(part[i]);
        }
        return whole;
    }

    private boolean moveIfHigher(double[] next) {
        for (int i : free) {
            next[i] = surface.axes().get(i).clamp(next[i]);
        }
        double there = surface.at(next);
        if (there > height) {
            point = next;
            height = there;
            return true;
        }
        return false;
    }
}
