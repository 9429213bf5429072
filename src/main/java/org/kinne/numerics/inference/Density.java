package org.kinne.numerics.inference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A density on the real line, tabulated where its mass lies. Between nodes its logarithm is a cubic, so normal peaks
 * and exponential tails need few nodes; more are added wherever the error would matter.
 */
final class Density {
    /** The walk from the peak ends when the log density has fallen this far. */
    private static final double DEPTH = 10;

    private static final int MOST_NODES = 400;
    private static final double GAUSS_NODE = Math.sqrt(0.15);

    private final DoubleUnaryOperator logDensity;
    private double[] nodes = new double[32];
    private double[] logs = new double[32];
    private int size;
    private double peak = Double.NEGATIVE_INFINITY;
    private double mode;
    private boolean proper = true;
    /** The mass below each node, in units of exp(peak). */
    private double[] cumulative = {};

    private Density(DoubleUnaryOperator logDensity, double start) {
        this.logDensity = logDensity;
        this.mode = start;
    }

    /**
     * Tabulates a density with one main peak.
     *
     * @param logDensity up to a constant
     * @param start a guess at the peak
     * @param spread a guess at the standard deviation
     * @param reach how far from the start to look
     * @param tolerance the share of the mass that one interval between nodes may get wrong, as cautiously estimated
     */
    static Density of(DoubleUnaryOperator logDensity, double start, double spread, double reach, double tolerance) {
        Density density = new Density(logDensity, start);
        density.explore(start, spread, reach);
        if (density.peak > Double.NEGATIVE_INFINITY) {
            density.refine(tolerance);
            density.accumulate();
        }
        return density;
    }

    /** Returns the logarithm of the integral; minus infinity if the density was zero wherever it was tried. */
    double logMass() {
        return cumulative.length == 0 ? Double.NEGATIVE_INFINITY : peak + Math.log(cumulative[size - 1]);
    }

    /** Returns whether there is mass, and the tails died away within reach. */
    boolean isProper() {
        return proper && cumulative.length > 0;
    }

    /** Returns the highest node. */
    double mode() {
        return mode;
    }

    /** Returns the standard deviation of a normal density with the same height and mass. */
    double spread() {
        return cumulative.length == 0 ? 1 : cumulative[size - 1] / Math.sqrt(2 * Math.PI);
    }

    double cumulativeProbability(double x) {
        if (cumulative.length == 0) {
            return Double.NaN;
        }
        double within = Math.max(nodes[0], Math.min(nodes[size - 1], x));
        int interval = intervalOf(nodes, within);
        return (cumulative[interval] + mass(interval, within)) / cumulative[size - 1];
    }

    double quantile(double probability) {
        if (cumulative.length == 0) {
            return Double.NaN;
        }
        double wanted = probability * cumulative[size - 1];
        int interval = intervalOf(cumulative, wanted);
        double low = nodes[interval];
        double high = nodes[interval + 1];
        double x = (low + high) / 2;
        for (int steps = 0; steps < 50; steps++) {
            double surplus = cumulative[interval] + mass(interval, x) - wanted;
            if (Math.abs(surplus) < 1e-9 * cumulative[size - 1]) {
                break;
            }
            low = surplus < 0 ? x : low;
            high = surplus < 0 ? high : x;
            double newton = x - surplus / Math.exp(interpolate(interval, x) - peak);
            x = newton > low && newton < high ? newton : (low + high) / 2;
        }
        return x;
    }

    private void explore(double start, double spread, double reach) {
        insert(0, start);
        double leftStep = spread;
        double rightStep = spread;
        while (true) {
            boolean left = isOpen(0) && nodes[0] > start - reach;
            boolean right = isOpen(size - 1) && nodes[size - 1] < start + reach;
            if (right && !(left && logs[0] > logs[size - 1])) {
                insert(size, Math.min(start + reach, nodes[size - 1] + rightStep));
                rightStep *= 1.3;
            } else if (left) {
                insert(0, Math.max(start - reach, nodes[0] - leftStep));
                leftStep *= 1.3;
            } else {
                proper = Math.max(logs[0], logs[size - 1]) < peak - DEPTH / 2;
                return;
            }
            if (peak == Double.NEGATIVE_INFINITY && nodes[0] > start - reach && size % 2 == 0) {
                insert(0, Math.max(start - reach, nodes[0] - leftStep));
                leftStep *= 1.3;
            }
        }
    }

    private boolean isOpen(int end) {
        return logs[end] >= peak - DEPTH;
    }

    private void refine(double tolerance) {
        for (int before = 0; size > before && size < MOST_NODES; ) {
            before = size;
            double[] bounds = new double[size - 1];
            double total = 0;
            for (int i = 0; i < size - 1; i++) {
                double highest = Math.max(Math.max(logs[i], logs[i + 1]), interpolate(i, middle(i)));
                bounds[i] = (nodes[i + 1] - nodes[i]) * Math.exp(Math.min(highest - peak, DEPTH));
                total += Math.min(bounds[i], nodes[i + 1] - nodes[i]);
            }
            Arrays.setAll(bounds, i -> bounds[i] * relativeError(i));
            for (int i = before - 2; i >= 0; i--) {
                if (bounds[i] > tolerance * total) {
                    insert(i + 1, middle(i));
                }
            }
        }
    }

    /** Estimates an interval's error from the next term of the interpolation, and from its steepness. */
    private double relativeError(int interval) {
        double steepness = Math.abs(logs[interval + 1] - logs[interval]) / 12;
        double error = steepness * steepness * steepness * steepness;
        if (size < 5) {
            return 1;
        }
        int first = stencil(interval);
        double x = middle(interval);
        double cubic = cubic(first, x);
        double other = 0;
        if (first > 0) {
            other = Math.abs(cubic(first - 1, x) - cubic);
        }
        if (first + 4 < size) {
            other = Math.max(other, Math.abs(cubic(first + 1, x) - cubic));
        }
        return error + other < 1 ? error + other : 1;
    }

    private void accumulate() {
        cumulative = new double[size];
        for (int i = 1; i < size; i++) {
            cumulative[i] = cumulative[i - 1] + mass(i - 1, nodes[i]);
        }
    }

    /** Integrates from the start of an interval to {@code end}, by the three-point Gauss rule. */
    private double mass(int interval, double end) {
        double width = end - nodes[interval];
        double centre = end - width / 2;
        double sides = Math.exp(interpolate(interval, centre - GAUSS_NODE * width) - peak)
                + Math.exp(interpolate(interval, centre + GAUSS_NODE * width) - peak);
        return width * (5 * sides + 8 * Math.exp(interpolate(interval, centre) - peak)) / 18;
    }

    /** Interpolates the log density. Beside a cliff, where a cubic would swing, it stays near the straight line. */
    private double interpolate(int interval, double x) {
        double left = logs[interval];
        double right = logs[interval + 1];
        if (left == Double.NEGATIVE_INFINITY || right == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        double cubic = size < 4 ? Double.NaN : cubic(stencil(interval), x);
        return Double.isFinite(cubic)
                ? Math.min(cubic, Math.max(left, right) + 1)
                : left + (right - left) * (x - nodes[interval]) / (nodes[interval + 1] - nodes[interval]);
    }

    /** Evaluates Newton's form of the cubic through four nodes. */
    private double cubic(int i, double x) {
        double d01 = (logs[i + 1] - logs[i]) / (nodes[i + 1] - nodes[i]);
        double d12 = (logs[i + 2] - logs[i + 1]) / (nodes[i + 2] - nodes[i + 1]);
        double d23 = (logs[i + 3] - logs[i + 2]) / (nodes[i + 3] - nodes[i + 2]);
        double d012 = (d12 - d01) / (nodes[i + 2] - nodes[i]);
        double d0123 = ((d23 - d12) / (nodes[i + 3] - nodes[i + 1]) - d012) / (nodes[i + 3] - nodes[i]);
        return logs[i] + (x - nodes[i]) * (d01 + (x - nodes[i + 1]) * (d012 + (x - nodes[i + 2]) * d0123));
    }

    private int stencil(int interval) {
        return Math.max(0, Math.min(size - 4, interval - 1));
    }

    private double middle(int interval) {
        return (nodes[interval] + nodes[interval + 1]) / 2;
    }

    private int intervalOf(double[] ascending, double x) {
        int found = Arrays.binarySearch(ascending, 0, size, x);
        return Math.max(0, Math.min(size - 2, found >= 0 ? found : -found - 2));
    }

    private void insert(int index, double x) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            logs = Arrays.copyOf(logs, 2 * size);
        }
        System.arraycopy(nodes, index, nodes, index + 1, size - index);
        System.arraycopy(logs, index, logs, index + 1, size - index);
        size++;
        double log = logDensity.applyAsDouble(x);
        nodes[index] = x;
        logs[index] = Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
        if (logs[index] > peak) {
            peak = log;
            mode = x;
        }
    }
}
