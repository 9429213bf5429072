package org.kinne.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Numbers;
import org.kinne.estimate.Context;
import org.kinne.estimate.Findings;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.estimate.likelihood.Recommendation;
import org.kinne.estimate.reconstruction.ReconstructionMixture;
import org.kinne.io.kin.KinData;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;

/** Runs the chosen estimators, or all that apply, on one group of kinship data after another. */
final class Estimation {
    private final EstimatorOptions estimators;
    private final ResultOptions results;
    private final List<Method> methods;

    /** Checks the estimators' names and options. */
    Estimation(EstimatorOptions estimators, ResultOptions results) {
        this.estimators = estimators;
        this.results = results;
        this.methods = estimators.methods(estimators.ready());
    }

    GroupResult run(KinData data, Map<String, Object> summary) {
        List<GroupResult.MethodResult> found = methodsFor(data.cohort()).stream()
                .map(method -> new GroupResult.MethodResult(method, findings(method, data)))
                .toList();
        List<String> warnings = new ArrayList<>(data.warnings());
        Cohort other = data.otherMissingRule();
        if (other != null) {
            warnings.add(0, missingParents(data, other, found.get(0)));
        }
        return new GroupResult(
                data.source(),
                data.group(),
                summary,
                data.reading(),
                results.level(),
                found,
                warnings,
                headline(data, found));
    }

    /** Returns the user's choice as given, or else every method that applies with the recommended one first. */
    private List<Method> methodsFor(Cohort cohort) {
        if (estimators.areChosen()) {
            return methods;
        }
        String recommended = Recommendation.estimatorFor(cohort);
        return Stream.concat(
                        Stream.of(estimators.method(recommended)),
                        methods.stream()
                                .filter(method -> !method.label().equals(recommended)
                                        && method.estimator().objection(cohort).isEmpty()))
                .toList();
    }

    private Findings findings(Method method, KinData data) {
        try {
            return ReconstructionMixture.widen(
                    estimators.call(method, data.cohort(), results.context(estimators.seed)),
                    data.reconstructions(),
                    cohort -> estimators.call(method, cohort, withoutDiagnostics()),
                    results.level());
        } catch (BadInputException e) {
            throw e.orAt(data.location());
        }
    }

    private Context withoutDiagnostics() {
        return Context.of(
                results.level(), results.context(estimators.seed).random().nextLong(), false);
    }

    /** The answer is the first row with the effective size that the data give, or else the first row of all. */
    private GroupResult.@Nullable Headline headline(KinData data, List<GroupResult.MethodResult> found) {
        String quantity = data.cohort().breeding().quantity();
        return found.stream()
                .filter(result -> result.findings().find(quantity).isPresent())
                .findFirst()
                .map(result -> new GroupResult.Headline(
                        result.method().label(), quantity, meaning(data.cohort().breeding()), !estimators.areChosen()))
                .or(() -> found.stream()
                        .flatMap(result -> result.findings().estimates().stream()
                                .map(row ->
                                        new GroupResult.Headline(result.method().label(), row.quantity(), "", false)))
                        .findFirst())
                .orElse(null);
    }

    private static String meaning(Breeding breeding) {
        String parents = switch (breeding) {
            case MOTHERS -> "mothers";
            case FATHERS -> "fathers";
            case ONE_SEX -> "parents, counting one for each offspring,";
            case DIPLOID, HAPLODIPLOID, MONOECIOUS, UNSEXED -> "parents";
        };
        String share = breeding == Breeding.MOTHERS || breeding == Breeding.FATHERS ? "that one sex's part of " : "";
        return "This is the effective number of " + parents + " of the sampled cohort. For one cohort of a species that"
                + " breeds in several years it is " + share
                + "Nb, the effective number of breeders, and not the Ne of a generation.";
    }

    private String missingParents(KinData data, Cohort other, GroupResult.MethodResult first) {
        String quantity = data.cohort().breeding().quantity();
        Stream<Method> shown = Stream.of(first.method(), estimators.method("pairs"));
        boolean skips = links(data.cohort()) < links(other);
        Cohort skip = skips ? data.cohort() : other;
        Cohort unique = skips ? other : data.cohort();
        Set<String> seen = new HashSet<>();
        String comparison = shown.filter(method -> seen.add(method.label()))
                .flatMap(method -> valueOf(method, skip, quantity)
                        .flatMap(skipped -> valueOf(method, unique, quantity)
                                .map(single -> "by " + method.label() + " is " + skipped + " with skip and " + single
                                        + " with unique"))
                        .stream())
                .collect(Collectors.joining(", and "));
        return "Some parents are missing, and what that means moves the estimate: " + quantity + " " + comparison
                + ". Give --missing-parent skip if they were not determined, or --missing-parent unique if no sibling"
                + " was found. In force: " + (skips ? "skip." : "unique.");
    }

    private Optional<String> valueOf(Method method, Cohort cohort, String quantity) {
        return estimators
                .call(method, cohort, withoutDiagnostics())
                .find(quantity)
                .map(row -> Numbers.brief(row.value()));
    }

    private static long links(Cohort cohort) {
        return cohort.pools().stream().mapToLong(Sibships::offspring).sum();
    }
}
