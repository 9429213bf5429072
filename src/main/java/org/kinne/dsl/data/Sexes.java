package org.kinne.dsl.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.core.Quantities;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;

/** Carries a statistic of one pool of parents over to two sexes, as the built-in estimators do. */
final class Sexes {
    private Sexes() {}

    /** Calls Ne by its right name where only mothers, or only fathers, are known. */
    static Findings named(Breeding breeding, Findings findings) {
        if (findings.find(breeding.quantity()).isPresent()) {
            return findings;
        }
        return renamed(findings, quantity -> quantity.equals(Quantities.NE) ? breeding.quantity() : quantity);
    }

    private static Findings renamed(Findings findings, UnaryOperator<String> name) {
        return new Findings(
                findings.estimates().stream()
                        .map(each -> Returned.renamed(each, name.apply(each.quantity())))
                        .toList(),
                findings.warnings(),
                findings.diagnostics().stream()
                        .map(each -> each instanceof Diagnostic.Curve curve
                                ? renamed(curve, name.apply(curve.quantity()))
                                : each)
                        .toList());
    }

    /** A curve's title ends with its quantity. */
    private static Diagnostic renamed(Diagnostic.Curve curve, String quantity) {
        String stem = curve.title()
                .substring(0, curve.title().length() - curve.quantity().length());
        return new Diagnostic.Curve(stem + quantity, quantity, curve.yLabel(), curve.logX(), curve.x(), curve.y());
    }

    /** Returns Ne of both sexes together, and then each quantity for mothers and for fathers. */
    static Findings joined(Cohort cohort, Function<Sibships, Findings> statistic) {
        boolean unsexed = cohort.breeding() == Breeding.UNSEXED;
        List<Sibships> pools = unsexed ? halves(cohort) : cohort.pools();
        Findings mothers = statistic.apply(pools.get(0));
        Findings fathers = statistic.apply(pools.get(1));
        List<Estimate> estimates = new ArrayList<>();
        if (mothers.find(Quantities.NE).isPresent()
                && fathers.find(Quantities.NE).isPresent()) {
            estimates.add(join(
                    unsexed ? Breeding.DIPLOID : cohort.breeding(),
                    mothers.get(Quantities.NE),
                    fathers.get(Quantities.NE)));
        } else if (unsexed) {
            throw new BadInputException("These pairs are not told apart by sex, so only Ne can be had from them.");
        }
        List<Findings> bySex = unsexed
                ? List.of()
                : List.of(
                        renamed(mothers, quantity -> quantity + "_mothers"),
                        renamed(fathers, quantity -> quantity + "_fathers"));
        bySex.forEach(sex -> estimates.addAll(sex.estimates()));
        return new Findings(
                estimates,
                Stream.concat(mothers.warnings().stream(), fathers.warnings().stream())
                        .distinct()
                        .toList(),
                bySex.stream().flatMap(sex -> sex.diagnostics().stream()).toList());
    }

    /** Deals pairs of unknown sex evenly between mothers and fathers. */
    private static List<Sibships> halves(Cohort cohort) {
        long pairs = cohort.pools().get(0).pairs();
        return List.of(
                Sibships.ofPairs(cohort.offspring(), pairs / 2),
                Sibships.ofPairs(cohort.offspring(), pairs - pairs / 2));
    }

    /** Joining limit with limit is right if the sexes err together, as under monogamy, and too wide otherwise. */
    private static Estimate join(Breeding breeding, Estimate mothers, Estimate fathers) {
        ToDoubleFunction<ToDoubleFunction<Estimate>> both = part -> 1
                / (breeding.weight(0) / part.applyAsDouble(mothers) + breeding.weight(1) / part.applyAsDouble(fathers));
        Estimate joined = Estimate.of(Quantities.NE, both.applyAsDouble(Estimate::value));
        if (Double.isNaN(joined.value())) {
            return joined.withNote(
                    Double.isNaN(mothers.value())
                            ? "for mothers, " + mothers.note()
                            : "for fathers, " + fathers.note());
        }
        return mothers.hasInterval() && fathers.hasInterval()
                ? joined.withInterval(
                                both.applyAsDouble(each -> Math.max(0, each.lower())),
                                both.applyAsDouble(Estimate::upper))
                        .withNote("the limits join those of the two sexes, which errs on the wide side")
                : joined;
    }
}
