package org.kinne.dsl;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.kinne.estimate.Diagnostic;
import org.kinne.numerics.inference.Maximum;
import org.kinne.numerics.inference.Parameter;
import org.kinne.numerics.inference.Scale;

/** Profile likelihoods and posterior densities of a script's model, for reports. */
final class ModelCurves {
    /** Curves reach this many standard errors each way. */
    private static final double REACH = 3;

    /** Where that is endless, a profile ends at this multiple of the last finite value. */
    private static final double OPEN_SPAN = 100;

    private static final int STEPS = 30;

    private ModelCurves() {}

    static Optional<Diagnostic> profile(Maximum maximum, Parameter parameter) {
        String name = parameter.name();
        double from = maximum.limit(name, -REACH);
        double to = maximum.limit(name, REACH);
        boolean log = parameter.scale() == Scale.LOG && from > 0;
        if (log && to == Double.POSITIVE_INFINITY) {
            to = OPEN_SPAN * (Double.isFinite(maximum.value(name)) ? maximum.value(name) : from);
        }
        SortedMap<Double, Double> heights = new TreeMap<>();
        for (int step = 0; step <= STEPS && Double.isFinite(to - from); step++) {
            double share = (double) step / STEPS;
            double value = log ? from * Math.pow(to / from, share) : from + (to - from) * share;
            heights.put(value, maximum.profile(name, value) - maximum.logLikelihood());
        }
        return curve("Profile likelihood of ", name, "log-likelihood below the maximum", log, heights);
    }

    /** The density between two quantiles is the probability between them over their distance. */
    static Optional<Diagnostic> posterior(String name, DoubleUnaryOperator quantile) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] below = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> normal.cumulativeProbability(REACH * (2.0 * step / STEPS - 1)))
                .toArray();
        double[] values = DoubleStream.of(below).map(quantile).toArray();
        boolean log = values[0] > 0;
        SortedMap<Double, Double> heights = new TreeMap<>();
        for (int step = 0; step < STEPS; step++) {
            double low = values[step];
            double high = values[step + 1];
            heights.put(
                    log ? Math.sqrt(low * high) : (low + high) / 2,
                    (below[step + 1] - below[step]) / (log ? Math.log(high / low) : high - low));
        }
        return curve("Posterior of ", name, "density of " + (log ? "ln " : "") + name, log, heights);
    }

    private static Optional<Diagnostic> curve(
            String title, String name, String yLabel, boolean log, SortedMap<Double, Double> heights) {
        heights.entrySet().removeIf(point -> !Double.isFinite(point.getKey()) || !Double.isFinite(point.getValue()));
        return heights.size() < 2
                ? Optional.empty()
                : Optional.of(new Diagnostic.Curve(
                        title + name, name, yLabel, log, List.copyOf(heights.keySet()), List.copyOf(heights.values())));
    }
}
