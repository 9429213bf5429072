package org.kinne.estimate.likelihood;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;

/**
 * Joins the limits of two sizes whose normal scores have a known correlation: a Gaussian copula. With no correlation
 * the result is that of their joint likelihood or posterior; with full correlation the second adds no evidence.
 */
final class Joining {
    private static final int ANGLES = 32;
    /** Two Fibonacci numbers, which make an even lattice on the square. */
    private static final int POINTS = 2584;

    private static final int STRIDE = 1597;
    /** Beyond this score too few points of the lattice lie in the tail. */
    private static final double LATTICE_REACH = 2.9;

    private final boolean posterior;
    private final double spacing;

    private Joining(boolean posterior, double spacing) {
        this.posterior = posterior;
        this.spacing = spacing;
    }

    /** Joins profile likelihoods, for an interval that ends at {@code score}. */
    static Joining ofProfiles(double score) {
        return new Joining(false, score / 4);
    }

    static Joining ofPosteriors() {
        return new Joining(true, 0.25);
    }

    /** Returns the limits of a function that rises with both sizes. */
    Limits join(Limits first, Limits second, double correlation, DoubleBinaryOperator function) {
        if (!first.isDefined() || !second.isDefined()) {
            return first.isDefined() ? second : first;
        }
        DoubleBinaryOperator surface = surface(first, second, function);
        DoubleUnaryOperator ellipse = score ->
                score == 0 ? function.applyAsDouble(first.at(0), second.at(0)) : extreme(surface, correlation, score);
        return Limits.of(posterior ? quantiles(surface, correlation, ellipse) : ellipse);
    }

    /** Returns the limits of Ne/N from independent evidence on each. */
    Limits ratio(Limits ne, Limits adults) {
        if (!ne.isDefined() || !adults.isDefined()) {
            return ne.isDefined() ? adults : ne;
        }
        if (ne.at(0) == Double.POSITIVE_INFINITY && adults.at(0) == Double.POSITIVE_INFINITY) {
            return Limits.undefined("the data set no upper limit on either Ne or N");
        }
        Table sizes = new Table(ne);
        Table counts = new Table(adults);
        DoubleBinaryOperator surface = (first, second) -> sizes.at(first) / counts.at(-second);
        DoubleUnaryOperator ellipse = score -> score == 0 ? ne.at(0) / adults.at(0) : extreme(surface, 0, score);
        return Limits.of(posterior ? quantiles(surface, 0, ellipse) : ellipse).withNote(adults.note());
    }

    private DoubleBinaryOperator surface(Limits first, Limits second, DoubleBinaryOperator function) {
        Table firstTable = new Table(first);
        Table secondTable = new Table(second);
        return (x, y) -> function.applyAsDouble(firstTable.at(x), secondTable.at(y));
    }

    /** Returns the furthest value on the ellipse of points whose joint deviance is the square of {@code score}. */
    private static double extreme(DoubleBinaryOperator surface, double correlation, double score) {
        double arc = Math.acos(correlation);
        double furthest = Double.NaN;
        for (int i = 0; i <= ANGLES; i++) {
            double angle = arc * i / ANGLES;
            double value = surface.applyAsDouble(score * Math.cos(angle), score * Math.cos(arc - angle));
            if (Double.isNaN(furthest) || (score < 0 ? value < furthest : value > furthest)) {
                furthest = value;
            }
        }
        return furthest;
    }

    private static DoubleUnaryOperator quantiles(
            DoubleBinaryOperator surface, double correlation, DoubleUnaryOperator ellipse) {
        double independent = Math.sqrt(1 - correlation * correlation);
        double[] values = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double first = Lattice.SCORES[i];
            values[i] = surface.applyAsDouble(
                    first, correlation * first + independent * Lattice.SCORES[(i * STRIDE + POINTS / 2) % POINTS]);
        }
        KthSelector selector = new KthSelector();
        return score -> {
            double within = Math.max(-LATTICE_REACH, Math.min(LATTICE_REACH, score));
            double value = selector.select(values, null, (int) (POINTS * Limits.NORMAL.cumulativeProbability(within)));
            if (score == within) {
                return value;
            }
            double far = ellipse.applyAsDouble(score);
            return score < 0 ? Math.min(value, far) : Math.max(value, far);
        };
    }

    /** Computed only when a posterior needs it. */
    private static final class Lattice {
        static final double[] SCORES = IntStream.range(0, POINTS)
                .mapToDouble(i -> Limits.NORMAL.inverseCumulativeProbability((i + 0.5) / POINTS))
                .toArray();
    }

    /** Interpolates size^(-1/2), the root of a Poisson rate, which is finite and nearly linear in the score. */
    private final class Table {
        private static final int HALF = 40;

        private final Limits size;
        private final double[] roots = new double[2 * HALF + 1];

        Table(Limits size) {
            this.size = size;
            Arrays.fill(roots, -1);
        }

        double at(double score) {
            double steps = Math.min(HALF, Math.abs(score) / spacing);
            int outer = Math.max(1, (int) Math.ceil(steps - 1e-9));
            int sign = score < 0 ? -1 : 1;
            // A parabola through three nodes on this side of the estimate, held between the two nearest.
            int middle = Math.max(1, outer - 1);
            double before = root(sign * (middle - 1));
            double centre = root(sign * middle);
            double after = root(sign * (middle + 1));
            double t = steps - middle;
            double parabola = centre + t * (after - before) / 2 + t * t * (after - 2 * centre + before) / 2;
            double end = outer == 1 ? before : after;
            double root = Math.max(Math.min(centre, end), Math.min(Math.max(centre, end), parabola));
            return 1 / (root * root);
        }

        private double root(int node) {
            if (roots[HALF + node] < 0) {
                roots[HALF + node] = 1 / Math.sqrt(size.at(node * spacing));
            }
            return roots[HALF + node];
        }
    }
}
