package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.kinne.estimate.Context;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.mcmc.Chains;
import org.kinne.numerics.mcmc.Sampler;
import org.kinne.numerics.mcmc.Trace;
import org.kinne.numerics.scoring.Ascent;

/** Posterior medians and quantiles. The quantiles are moved away from the median as the sandwich widens the interval. */
final class PosteriorIntervals implements IntervalMaker {
    private static final int KERNELS = 400;
    private static final int CURVE_POINTS = 81;

    private final PairLikelihood likelihood;
    private final double level;
    private final Chains chains;
    private final IdentityHashMap<double[], double[]> quantitiesAtDraws = new IdentityHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    /** By quantity, the widened quantiles on its link's scale. */
    private final Map<String, DoubleUnaryOperator> quantiles = new HashMap<>();

    PosteriorIntervals(PairLikelihood likelihood, Context context) {
        this.likelihood = likelihood;
        this.level = context.level();
        double[] mode = Ascent.from(
                        new double[likelihood.coordinates().size()],
                        point -> likelihood.score(point, true, true),
                        Coordinates.BOX)
                .point();
        this.chains = Sampler.run(
                point -> likelihood.score(point, false, true).value(),
                mode,
                likelihood.model().draws(),
                context.random());
    }

    @Override
    public Estimate improve(Estimate wald, int index, Link link, double plainSe, double widening) {
        Trace trace = chains.of(point -> quantitiesAtDraws.computeIfAbsent(point, this::linkedQuantities)[index]);
        double median = trace.quantile(0.5);
        DoubleUnaryOperator linked = p -> median + widening * (trace.quantile(p) - median);
        quantiles.put(wald.quantity(), linked);
        DoubleUnaryOperator quantile = linked.andThen(link::invert);
        Estimate estimate = Estimate.of(wald.quantity(), link.invert(median))
                .withSe(widening * link.slope(median) * trace.sd())
                .withInterval(quantile.applyAsDouble((1 - level) / 2), quantile.applyAsDouble((1 + level) / 2))
                .withNote("posterior median");
        Optional<String> warning = trace.warning(wald.quantity());
        if (warnings.isEmpty()) {
            warning.ifPresent(warnings::add);
        }
        return warning.isPresent() ? estimate.withNote("poorly sampled") : estimate;
    }

    /** Smooths evenly spaced quantiles of the size's logarithm with normal kernels, of Silverman's width. */
    @Override
    public Optional<Diagnostic> density(String size) {
        DoubleUnaryOperator quantile = Objects.requireNonNull(quantiles.get(size));
        double[] centres = IntStream.range(0, KERNELS)
                .mapToDouble(i -> quantile.applyAsDouble((i + 0.5) / KERNELS))
                .toArray();
        double spread = (quantile.applyAsDouble(0.75) - quantile.applyAsDouble(0.25)) / 1.34;
        if (!(spread > 0)) {
            return Optional.empty();
        }
        NormalDistribution kernel = NormalDistribution.of(0, 0.9 * spread * Math.pow(KERNELS, -0.2));
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < CURVE_POINTS; i++) {
            double at = centres[0] + (centres[KERNELS - 1] - centres[0]) * i / (CURVE_POINTS - 1);
            x.add(Math.exp(at));
            y.add(Arrays.stream(centres)
                            .map(centre -> kernel.density(at - centre))
                            .sum()
                    / KERNELS);
        }
        return Optional.of(new Diagnostic.Curve("Posterior of " + size, size, "density of the logarithm", true, x, y));
    }

    private double[] linkedQuantities(double[] point) {
        return likelihood.state(point, false).quantities(likelihood.model().reportYear()).stream()
                .mapToDouble(quantity -> quantity.linked().getValue())
                .toArray();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
