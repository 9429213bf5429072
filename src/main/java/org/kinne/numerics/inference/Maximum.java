package org.kinne.numerics.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The maximum of a likelihood, and the intervals around it. */
public final class Maximum {
    /** A bound is taken for the maximum if it is no lower than this below the best point. */
    private static final double TIE = 1e-8;
    /** A climb may leave this much to gain on an asymptote; more is rounding error at an extreme value. */
    private static final double LAST_GAIN = 1e-3;

    private final Model model;
    private final Surface surface;
    private final double[] point;
    private final double logLikelihood;
    private final boolean converged;

    private Maximum(Model model, Surface surface, double[] point, boolean converged) {
        this.model = model;
        this.surface = surface;
        this.point = point;
        this.logLikelihood = surface.at(point);
        this.converged = converged;
    }

    static Maximum of(Model model) {
        Surface surface = Surface.of(model);
        double[] start = new double[model.parameters().size()];
        Arrays.setAll(
                start,
                i -> surface.axes().get(i).coordinate(model.parameters().get(i).start()));
        Climb climb = Climb.from(surface, start, -1);
        double[] point = climb.point();
        // A likelihood that rises to an asymptote stops the climb short of the bound.
        for (int i = 0; i < point.length && climb.converged(); i++) {
            Axis axis = surface.axes().get(i);
            boolean low = ties(surface, point, i, axis.low, climb.height());
            if (low != ties(surface, point, i, axis.high, climb.height()) && !axis.isEnd(point[i])) {
                point[i] = low ? axis.low : axis.high;
            }
        }
        return new Maximum(model, surface, point, climb.converged());
    }

    private static boolean ties(Surface surface, double[] point, int index, double end, double best) {
        double[] moved = point.clone();
        moved[index] = end;
        double gain = (surface.at(moved) - best) / Math.max(1, Math.abs(best));
        return gain >= -TIE && gain <= LAST_GAIN;
    }

    public Model model() {
        return model;
    }

    /** Returns the greatest log-likelihood: minus infinity if no possible point was found. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Returns whether the search ended at a maximum. If not, report that instead of the values. */
    public boolean converged() {
        return converged;
    }

    /** Returns a parameter's estimate, which on a bound is the bound itself, even an infinite one. */
    public double value(String name) {
        int index = model.indexOf(name);
        return surface.axes().get(index).limit(point[index]);
    }

    /** Returns all estimates in order, fit to compute with: a distant finite value stands for an infinite one. */
    public double[] values() {
        return surface.values(point);
    }

    public boolean onBoundary(String name) {
        int index = model.indexOf(name);
        return surface.axes().get(index).isEnd(point[index]);
    }

    /**
     * Returns the inverse of the observed information, with zeros for parameters on a bound; empty if the information
     * is singular, as when a parameter is not identified.
     */
    public Optional<RealMatrix> covariance() {
        int[] inner = IntStream.range(0, point.length)
                .filter(i -> !surface.axes().get(i).isEnd(point[i]))
                .toArray();
        Surface.Slopes slopes = surface.slopes(point, logLikelihood, inner);
        if (slopes == null || inner.length == 0) {
            return Optional.empty();
        }
        try {
            RealMatrix inverse = new CholeskyDecomposition(MatrixUtils.createRealMatrix(slopes.curvature), 1e-9, 1e-6)
                    .getSolver()
                    .getInverse();
            RealMatrix covariance = MatrixUtils.createRealMatrix(point.length, point.length);
            for (int i = 0; i < inner.length; i++) {
                for (int j = 0; j < inner.length; j++) {
                    covariance.setEntry(inner[i], inner[j], inverse.getEntry(i, j) * slope(inner[i]) * slope(inner[j]));
                }
            }
            return Optional.of(covariance);
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** Returns the standard error from the observed information; NaN on a bound or where that is singular. */
    public double standardError(String name) {
        int index = model.indexOf(name);
        return onBoundary(name)
                ? Double.NaN
                : covariance()
                        .map(matrix -> Math.sqrt(matrix.getEntry(index, index)))
                        .orElse(Double.NaN);
    }

    /** Returns the greatest log-likelihood with one parameter held at {@code value}. */
    public double profile(String name, double value) {
        int index = model.indexOf(name);
        Axis axis = surface.axes().get(index);
        double[] start = point.clone();
        start[index] = axis.clamp(axis.coordinate(value));
        return Climb.from(surface, start, index).height();
    }

    /** Returns the values that a likelihood-ratio test does not reject. A limit may be a bound, or infinite. */
    public Interval profileInterval(String name, double level) {
        double root = criticalRoot(level);
        return new Interval(limit(name, -root), limit(name, root));
    }

    /** Returns the value at which the signed square root of a parameter's profile deviance is {@code root}. */
    public double limit(String name, double root) {
        return new Profile(surface, point, logLikelihood, Math.abs(root)).ofParameter(model.indexOf(name), root > 0);
    }

    /** Returns the profile interval of a smooth function of the parameters. */
    public Interval profileInterval(ToDoubleFunction<double[]> quantity, Scale scale, double level) {
        return new Profile(surface, point, logLikelihood, criticalRoot(level)).ofQuantity(quantity, scale);
    }

    private double slope(int index) {
        return surface.axes().get(index).slope(point[index]);
    }

    private static double criticalRoot(double level) {
        return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - level) / 2);
    }
}
