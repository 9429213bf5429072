package org.kinne.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Numbers;
import org.kinne.core.Option;
import org.kinne.core.Registry;
import org.kinne.estimate.Context;
import org.kinne.estimate.EstimatorType;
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
    private static final Location OPTION = Location.of("--estimator");

    private final Registry<EstimatorType> registry;
    private final boolean chosenByUser;
    private final List<Method> methods;
    private final Supplier<Context> contexts;
    private final double level;
    private final ScriptOptions scripts;

    /** Checks the estimators' names and options. */
    Estimation(
            Registry<EstimatorType> registry, List<String> names, Supplier<Context> contexts, ScriptOptions scripts) {
        this.registry = registry;
        this.chosenByUser = !names.isEmpty();
        this.contexts = contexts;
        this.level = contexts.get().level();
        this.scripts = scripts;
        Stream<String> wanted = chosenByUser
                ? names.stream().map(String::strip).distinct()
                : registry.all().stream()
                        .filter(type -> type.options().stream().noneMatch(Option::isRequired))
                        .map(EstimatorType::name);
        this.methods = wanted.map(name -> Method.parse(name, registry, OPTION)).toList();
    }

    GroupResult run(KinData data, Map<String, Object> summary) {
        List<GroupResult.MethodResult> results = methodsFor(data.cohort()).stream()
                .map(method -> new GroupResult.MethodResult(method, findings(method, data)))
                .toList();
        List<String> warnings = new ArrayList<>(data.warnings());
        Cohort other = data.otherMissingRule();
        if (other != null) {
            warnings.add(0, missingParents(data, other, results.get(0)));
        }
        return new GroupResult(
                data.source(),
                data.group(),
                summary,
                data.reading(),
                level,
                results,
                warnings,
                headline(data, results));
    }

    /** Returns the user's choice as given, or else every method that applies with the recommended one first. */
    private List<Method> methodsFor(Cohort cohort) {
        if (chosenByUser) {
            return methods;
        }
        String recommended = Recommendation.estimatorFor(cohort);
        return Stream.concat(
                        Stream.of(Method.parse(recommended, registry, OPTION)),
                        methods.stream()
                                .filter(method -> !method.label().equals(recommended)
                                        && method.estimator().objection(cohort).isEmpty()))
                .toList();
    }

    private Findings findings(Method method, KinData data) {
        try {
            return ReconstructionMixture.widen(
                    call(method, data.cohort(), contexts.get()),
                    data.reconstructions(),
                    cohort -> call(method, cohort, withoutDiagnostics()),
                    level);
        } catch (BadInputException e) {
            throw e.orAt(data.location());
        }
    }

    private Findings call(Method method, Cohort cohort, Context context) {
        return scripts.limited("The estimator '" + method.label() + "'", () -> method.estimate(cohort, context));
    }

    private Context withoutDiagnostics() {
        return Context.of(level, contexts.get().random().nextLong(), false);
    }

    /** The answer is the first row with the effective size that the data give, or else the first row of all. */
    private GroupResult.@Nullable Headline headline(KinData data, List<GroupResult.MethodResult> results) {
        String quantity = data.cohort().breeding().quantity();
        return results.stream()
                .filter(result -> result.findings().find(quantity).isPresent())
                .findFirst()
                .map(result -> new GroupResult.Headline(
                        result.method().label(), quantity, meaning(data.cohort().breeding()), !chosenByUser))
                .or(() -> results.stream()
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
        return "This is the effective number of " + parents + " of the sampled cohort. For one cohort of a species that"
                + " breeds in several years it is Nb, the effective number of breeders, and not the Ne of a generation.";
    }

    private String missingParents(KinData data, Cohort other, GroupResult.MethodResult first) {
        String quantity = data.cohort().breeding().quantity();
        Stream<Method> shown = Stream.of(first.method(), Method.parse("pairs", registry, OPTION));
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
        return call(method, cohort, withoutDiagnostics()).find(quantity).map(row -> Numbers.brief(row.value()));
    }

    private static long links(Cohort cohort) {
        return cohort.pools().stream().mapToLong(Sibships::offspring).sum();
    }
}
