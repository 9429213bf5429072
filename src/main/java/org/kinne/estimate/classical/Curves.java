package org.kinne.estimate.classical;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.PoissonLimits;

/** Profile likelihoods for reports. */
final class Curves {
    private static final int POINTS = 61;
    private static final double OPEN_SPAN = 100;

    private Curves() {}

    /** Returns a curve over the interval and a little beyond it, from no lower than {@code least}. */
    static Diagnostic profile(Estimate estimate, double least, DoubleUnaryOperator relativeLogLikelihood) {
        double upper = Double.isFinite(estimate.upper())
                ? estimate.upper()
                : OPEN_SPAN * (Double.isFinite(estimate.value()) ? estimate.value() : estimate.lower());
        double margin = Math.max(Math.pow(upper / estimate.lower(), 0.25), 1.001);
        double from = Math.max(least, estimate.lower() / margin);
        double span = upper * margin / from;
        List<Double> x = IntStream.range(0, POINTS)
                .mapToObj(i -> from * Math.pow(span, i / (POINTS - 1.0)))
                .toList();
        return new Diagnostic.Curve(
                "Profile likelihood of " + estimate.quantity(),
                estimate.quantity(),
                "relative log-likelihood",
                true,
                x,
                x.stream().map(relativeLogLikelihood::applyAsDouble).toList());
    }

    /** Returns how far the log-likelihood may fall within an interval of this level. */
    static double allowedDrop(double level) {
        return Math.pow(PoissonLimits.at(level).normalQuantile(), 2) / 2;
    }
}
