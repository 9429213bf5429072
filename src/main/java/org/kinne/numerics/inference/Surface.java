package org.kinne.numerics.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A function to maximise over a box of search coordinates. Its derivatives come from differences of heights. */
record Surface(List<Axis> axes, ToDoubleFunction<double[]> height) {
    private static final double STEP = 1e-4;
    private static final double SMALLEST_STEP = 1e-7;

    /** The gradient and the negated Hessian, over the coordinates that were asked for. */
    static final class Slopes {
        final double[] gradient;
        final double[][] curvature;

        Slopes(int size) {
            gradient = new double[size];
            curvature = new double[size][size];
        }

        boolean isFinite() {
            double sum = 0;
            for (int i = 0; i < gradient.length; i++) {
                sum += gradient[i];
                for (double entry : curvature[i]) {
                    sum += entry;
                }
            }
            return Double.isFinite(sum);
        }
    }

    static Surface of(Model model) {
        List<Axis> axes = model.parameters().stream().map(Axis::of).toList();
        return new Surface(axes, point -> model.at(values(axes, point)));
    }

    double at(double[] point) {
        return height.applyAsDouble(point);
    }

    double[] values(double[] point) {
        return values(axes, point);
    }

    /** Returns derivatives along {@code free}, or null when the point is too near an impossible region. */
    @Nullable
    Slopes slopes(double[] point, double heightThere, int[] free) {
        for (double step = STEP; step >= SMALLEST_STEP; step /= 20) {
            double[] centre = point.clone();
            for (int i : free) {
                Axis axis = axes.get(i);
                centre[i] = Math.max(axis.low + step, Math.min(axis.high - step, point[i]));
            }
            Slopes slopes = fromHeights(centre, Arrays.equals(centre, point) ? heightThere : at(centre), free, step);
            // The stencil was moved off the bounds, so carry its gradient back to the point.
            for (int i = 0; i < free.length; i++) {
                for (int j = 0; j < free.length; j++) {
                    slopes.gradient[i] -= slopes.curvature[i][j] * (point[free[j]] - centre[free[j]]);
                }
            }
            if (slopes.isFinite()) {
                return slopes;
            }
        }
        return null;
    }

    private Slopes fromHeights(double[] centre, double middle, int[] free, double step) {
        Slopes slopes = new Slopes(free.length);
        double[] ahead = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            double[] moved = moved(centre, free[i], step);
            ahead[i] = at(moved);
            double behind = at(moved(centre, free[i], -step));
            slopes.gradient[i] = (ahead[i] - behind) / (2 * step);
            slopes.curvature[i][i] = (2 * middle - ahead[i] - behind) / (step * step);
            for (int j = 0; j < i; j++) {
                double corner = at(moved(moved, free[j], step));
                slopes.curvature[i][j] = (ahead[i] + ahead[j] - corner - middle) / (step * step);
                slopes.curvature[j][i] = slopes.curvature[i][j];
            }
        }
        return slopes;
    }

    static double[] moved(double[] point, int index, double step) {
        double[] moved = point.clone();
        moved[index] += step;
        return moved;
    }

    private static double[] values(List<Axis> axes, double[] point) {
        double[] values = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            values[i] = axes.get(i).value(point[i]);
        }
        return values;
    }
}
