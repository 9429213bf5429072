package org.kinne.numerics.inference;

import org.hipparchus.util.FastMath;

/**
 * The coordinate in which a maximum is searched: ln x, or asinh(x / unit), which is linear near zero and logarithmic
 * far from it. A bound that is infinitely far away is stood in for by a distant finite end.
 */
final class Axis {
    /** How far an infinite end lies from the start: a factor of 5e8. */
    static final double REACH = 20;

    private final Scale scale;
    private final double unit;
    private final double lowerBound;
    private final double upperBound;
    final double low;
    final double high;

    Axis(Scale scale, double start, double lowerBound, double upperBound) {
        this.scale = scale;
        this.unit = start == 0 ? Math.min(1, upperBound - lowerBound) : Math.abs(start);
        this.lowerBound = lowerBound;
        this.upperBound = upperBound;
        double least = coordinate(lowerBound);
        double most = coordinate(upperBound);
        this.low = Double.isFinite(least) ? least : coordinate(start) - REACH;
        this.high = Double.isFinite(most) ? most : coordinate(start) + REACH;
    }

    static Axis of(Parameter parameter) {
        return new Axis(parameter.scale(), parameter.start(), parameter.lower(), parameter.upper());
    }

    double coordinate(double value) {
        return scale == Scale.LOG ? Math.log(value) : FastMath.asinh(value / unit);
    }

    /** Returns the value at a coordinate, which is always finite and within the bounds. */
    double value(double coordinate) {
        double bound = coordinate <= low ? lowerBound : upperBound;
        if (isEnd(coordinate) && Double.isFinite(bound) && (bound > 0 || scale == Scale.LINEAR)) {
            return bound;
        }
        double value = scale == Scale.LOG ? Math.exp(coordinate) : unit * FastMath.sinh(coordinate);
        return Math.max(lowerBound, Math.min(upperBound, value));
    }

    /** Returns the value to report, which at an end is the bound itself. */
    double limit(double coordinate) {
        if (isEnd(coordinate)) {
            return coordinate <= low ? lowerBound : upperBound;
        }
        return value(coordinate);
    }

    /** Returns d value / d coordinate. */
    double slope(double coordinate) {
        return scale == Scale.LOG ? Math.exp(coordinate) : unit * FastMath.cosh(coordinate);
    }

    boolean isEnd(double coordinate) {
        return coordinate <= low || coordinate >= high;
    }

    double clamp(double coordinate) {
        return Math.max(low, Math.min(high, coordinate));
    }
}
