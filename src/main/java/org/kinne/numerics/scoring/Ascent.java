package org.kinne.numerics.scoring;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Fisher scoring with Levenberg's damping, within a box. It needs one {@link Score} a step, where a Newton step needs a
 * gradient for each parameter. Coordinates should be logs or logits, so that a step of 1 is large in each.
 */
public final class Ascent {
    private static final int MOST_STEPS = 1000;
    private static final double LONGEST_STEP = 2;
    private static final double LEAST_DAMPING = 1e-7;
    private static final double MOST_DAMPING = 1e12;
    /** The gain still to be had at which the top is reached, and at which a search that can go no further has converged. */
    private static final double REACHED = 1e-9;

    private static final double NEAR = 1e-4;
    /** A search that gains less than {@link #NEAR} in this many steps is creeping along a ridge. */
    private static final int PATIENCE = 40;

    private final Function<double[], Score> surface;
    private final Box box;
    private double[] point;
    private Score score;
    private boolean converged;

    /** The limits of the coordinates. They stand for the ends of a parameter's range, such as 0 and infinity. */
    public record Box(double lowest, double highest) {}

    private Ascent(Function<double[], Score> surface, Box box, double[] start) {
        this.surface = surface;
        this.box = box;
        this.point = start.clone();
        this.score = surface.apply(point);
    }

    public static Ascent from(double[] start, Function<double[], Score> surface, Box box) {
        Ascent ascent = new Ascent(surface, box, start);
        ascent.converged = Double.isFinite(ascent.score.value()) && ascent.climb();
        return ascent;
    }

    public double[] point() {
        return point.clone();
    }

    public Score score() {
        return score;
    }

    public boolean converged() {
        return converged;
    }

    private boolean climb() {
        double damping = 1;
        double earlier = Double.NEGATIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS && damping < MOST_DAMPING; steps++) {
            if (steps % PATIENCE == 0) {
                if (score.value() - earlier < NEAR) {
                    break;
                }
                earlier = score.value();
            }
            if (promise(step(LEAST_DAMPING)) < REACHED) {
                return true;
            }
            double[] step = step(damping);
            double[] next = new double[point.length];
            Arrays.setAll(next, i -> Math.max(box.lowest(), Math.min(box.highest(), point[i] + step[i])));
            boolean modest = Arrays.stream(step).allMatch(change -> Math.abs(change) <= LONGEST_STEP);
            Score there = modest ? surface.apply(next) : score;
            double gain = there.value() - score.value();
            double share = gain / promise(step);
            damping = share > 0.6 ? Math.max(LEAST_DAMPING, damping / 4) : share > 0.25 ? damping : damping * 3;
            if (gain > 0) {
                point = next;
                score = there;
            }
        }
        // On a ridge or a fold the information promises more than there is; a step of modest length must not.
        return promise(step(1)) < NEAR;
    }

    /** Returns the gain that the quadratic model expects of a step. */
    private double promise(double[] step) {
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
            gain += step[i] * score.gradient(i);
            for (int j = 0; j < step.length; j++) {
                gain -= step[i] * score.information(i, j) * step[j] / 2;
            }
        }
        return gain;
    }

    /** Solves (information + damping) step = gradient, holding the coordinates that press on the box. */
    private double[] step(double damping) {
        int[] free = IntStream.range(0, point.length)
                .filter(i -> score.gradient(i) < 0 ? point[i] > box.lowest() : point[i] < box.highest())
                .toArray();
        double[] step = new double[point.length];
        if (free.length == 0) {
            return step;
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(free.length, free.length);
        ArrayRealVector gradient = new ArrayRealVector(free.length);
        for (int i = 0; i < free.length; i++) {
            gradient.setEntry(i, score.gradient(free[i]));
            for (int j = 0; j < free.length; j++) {
                matrix.setEntry(i, j, score.information(free[i], free[j]));
            }
            // The relative part keeps the matrix positive definite in spite of rounding.
            matrix.addToEntry(i, i, damping + 1e-11 * matrix.getEntry(i, i));
        }
        double[] solved = new CholeskyDecomposition(matrix, 0, 0)
                .getSolver()
                .solve(gradient)
                .toArray();
        for (int i = 0; i < free.length; i++) {
            step[free[i]] = solved[i];
        }
        return step;
    }
}
