package org.kinne.estimate.likelihood;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.kinne.core.Quantities;
import org.kinne.numerics.inference.Model;
import org.kinne.numerics.inference.Parameter;
import org.kinne.numerics.inference.Prior;
import org.kinne.numerics.inference.Scale;

/**
 * A function of Ne and the skew over a {@link Region}, as models whose first parameter is the quantity wanted. The
 * second runs across the region at that value, so that every edge of the region is a bound of a parameter.
 */
final class Charts {
    static final Prior FLAT = Prior.of(value -> 0);

    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String ACROSS = "across";
    /** The highest skew from which a search over N starts; N is infinite at 1. */
    private static final double NEARLY_ONE = 1 - 1e-6;

    private final Region region;
    private final DoubleBinaryOperator logFunction;
    private final boolean density;
    private final double startNe;
    private final double startSkew;

    /** Takes a log-likelihood, or if {@code density} a log posterior density, which needs each chart's Jacobian. */
    Charts(Region region, DoubleBinaryOperator logFunction, boolean density, double ne, double skew) {
        this.region = region;
        this.logFunction = logFunction;
        this.density = density;
        this.startNe = clamp(ne, region.lowestNeAt(region.highestSkew()), region.highestNe());
        this.startSkew = clamp(skew, region.lowestSkewAt(startNe), region.highestSkew());
    }

    Model ofNe() {
        Parameter ne = size(Quantities.NE, region.lowestNeAt(region.highestSkew()), region.highestNe(), startNe);
        if (region.fixesSkew()) {
            return Model.of(List.of(ne), values -> logFunction.applyAsDouble(values[0], region.lowestSkew()));
        }
        return Model.of(
                List.of(ne, across(region.lowestSkewAt(startNe), region.highestSkew(), startSkew)),
                values -> at(
                        values[0], skewOnNeChart(values), span(region.lowestSkewAt(values[0]), region.highestSkew())));
    }

    /** Returns the line across the chart of Ne at one value. */
    Model ofSkewAt(double ne) {
        Model chart = ofNe();
        return Model.of(chart.parameters().subList(1, 2), values -> chart.at(ne, values[0]));
    }

    double skewOnNeChart(double[] values) {
        if (region.fixesSkew()) {
            return region.lowestSkew();
        }
        double lowest = region.lowestSkewAt(values[0]);
        return values[1] == 1 && region.highestSkew() < INFINITY
                ? region.highestSkew()
                : lowest + values[1] * span(lowest, region.highestSkew());
    }

    Model ofSkew() {
        double lowest = region.lowestSkewAt(region.highestNe());
        return Model.of(
                List.of(
                        Parameter.between(Quantities.SKEW, lowest, region.highestSkew(), offZero(startSkew)),
                        across(region.lowestNeAt(startSkew), region.highestNe(), startNe)),
                values -> at(neOnSkewChart(values), values[0], span(region.lowestNeAt(values[0]), region.highestNe())));
    }

    double neOnSkewChart(double[] values) {
        double lowest = region.lowestNeAt(values[0]);
        return lowest + values[1] * span(lowest, region.highestNe());
    }

    /** Returns the chart of N, which covers skews below 1. It runs across w = 1 - u, as Ne = 1 + (N - 1) w. */
    Model ofParents() {
        double skew = Math.min(startSkew, density ? Math.max(0.9, region.lowestSkew()) : NEARLY_ONE);
        double start = Math.max(region.fewestParents(), PartitionLaw.parents(startNe, Math.min(skew, NEARLY_ONE)));
        double least = leastEvenness(start);
        Parameter across = least == 0
                ? size(ACROSS, 0, 1, clamp((1 - skew) / mostEvenness(start), 1 - NEARLY_ONE, 1))
                : across(least, mostEvenness(start), 1 - skew);
        return Model.of(List.of(size(Quantities.N, region.fewestParents(), INFINITY, start), across), values -> {
            double span = mostEvenness(values[0]) - leastEvenness(values[0]);
            double evenness = leastEvenness(values[0]) + values[1] * span;
            return span > 0 ? at(1 + (values[0] - 1) * evenness, 1 - evenness, span * evenness) : -INFINITY;
        });
    }

    /** Returns the chart of Ne/N, for skews from 0 to 1. It runs across Ne. */
    Model ofRatio() {
        double start = Math.min(1, startNe / PartitionLaw.parents(startNe, Math.min(startSkew, NEARLY_ONE)));
        return Model.of(
                List.of(
                        size(Quantities.NE_OVER_N, 0, 1, start),
                        across(lowestNeAtRatio(start), region.highestNe(), startNe)),
                values -> {
                    double span = span(lowestNeAtRatio(values[0]), region.highestNe());
                    double ne = lowestNeAtRatio(values[0]) + values[1] * span;
                    double parents = ne / values[0];
                    double evenness = (ne - 1) / (parents - 1);
                    return at(ne, 1 - evenness, span * evenness / (parents - 1) * parents / values[0]);
                });
    }

    private double lowestNeAtRatio(double ratio) {
        return Math.max(region.lowestNe(), ratio * region.fewestParents());
    }

    private double leastEvenness(double parents) {
        double bySkew = Math.max(0, 1 - region.highestSkew());
        return region.lowestNe() == 1 ? bySkew : Math.max(bySkew, (region.lowestNe() - 1) / (parents - 1));
    }

    private double mostEvenness(double parents) {
        return Math.min(1 - region.lowestSkew(), (region.highestNe() - 1) / (parents - 1));
    }

    private double at(double ne, double skew, double jacobian) {
        double value = logFunction.applyAsDouble(ne, skew);
        return density && jacobian != 1 ? value + Math.log(jacobian) : value;
    }

    private static Parameter size(String name, double lower, double upper, double start) {
        return new Parameter(name, lower, upper, start, Scale.LOG, FLAT);
    }

    /** Returns the share of a finite range, or the distance along an endless one. */
    private static Parameter across(double lowest, double highest, double start) {
        double most = highest < INFINITY ? 1 : INFINITY;
        double span = span(lowest, highest);
        return Parameter.between(ACROSS, 0, most, span > 0 ? offZero(clamp((start - lowest) / span, 0, most)) : 0.5);
    }

    /** A search takes its unit of length from the start, so a start that is nearly 0 is better made 0. */
    private static double offZero(double start) {
        return start > 0 && start < 0.01 ? 0 : start;
    }

    private static double span(double lowest, double highest) {
        return highest < INFINITY ? highest - lowest : 1;
    }

    private static double clamp(double value, double least, double most) {
        return Math.min(most, Math.max(least, value));
    }
}
