package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.numerics.mcmc.Chains;
import org.kinne.numerics.mcmc.Sampler;
import org.kinne.numerics.mcmc.Trace;
import org.kinne.numerics.scoring.Ascent;

/** Posterior medians and quantiles. The quantiles are moved away from the median as the sandwich widens the interval. */
final class PosteriorIntervals implements IntervalMaker {
    private final PairLikelihood likelihood;
    private final double level;
    private final Chains chains;
    private final IdentityHashMap<double[], double[]> quantitiesAtDraws = new IdentityHashMap<>();
    private final List<String> warnings = new ArrayList<>();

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
        DoubleUnaryOperator quantile = p -> link.invert(median + widening * (trace.quantile(p) - median));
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
