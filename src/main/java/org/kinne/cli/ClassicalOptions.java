package org.kinne.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Option;
import org.kinne.core.Registry;
import org.kinne.core.Sample;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.io.classical.TableGroup;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** What {@code fit} and {@code recapture} share: groups, the choice of estimators, and running them. */
final class ClassicalOptions {
    @CommandLine.Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "Give a result for each value of these columns.")
    List<String> by = List.of();

    @CommandLine.Option(
            names = "--estimator",
            split = ",",
            paramLabel = "NAME",
            description = "The estimators to use (default: all that apply).")
    private List<String> chosen = List.of();

    @Mixin
    ResultOptions results;

    @Mixin
    TableOptions table;

    @Mixin
    private ScriptOptions scripts;

    private final Registry<EstimatorType> builtIn = EstimatorProvider.discover();

    /** Returns the estimators that the user chose, or else {@code defaults}. */
    List<Method> methods(List<String> defaults) {
        Registry<EstimatorType> registry = scripts.catalog().estimators();
        return (chosen.isEmpty() ? defaults : chosen)
                .stream()
                        .map(String::strip)
                        .distinct()
                        .map(name -> Method.parse(name, registry, Location.of("--estimator")))
                        .toList();
    }

    /** Runs the methods. The answer is {@code quantity} by the method {@code best}, or by the user's first choice. */
    GroupResult estimate(
            TableGroup<?> group,
            Map<String, Object> data,
            List<Method> methods,
            String best,
            String quantity,
            String meaning) {
        List<GroupResult.MethodResult> found = new ArrayList<>();
        for (Method method :
                Stream.concat(methods.stream(), scripted(group.sample())).toList()) {
            try {
                Findings findings = scripts.limited(
                        "The estimator '" + method.label() + "'",
                        () -> method.estimate(group.sample(), results.context()));
                found.add(new GroupResult.MethodResult(method, findings));
            } catch (BadInputException e) {
                throw e.orAt(Location.of(group.source()));
            }
        }
        String answering = chosen.isEmpty() ? best : methods.get(0).label();
        return new GroupResult(
                group.source(),
                group.group(),
                data,
                group.reading(),
                results.level(),
                found,
                group.warnings(),
                new GroupResult.Headline(answering, quantity, meaning, chosen.isEmpty()));
    }

    /** Returns the scripts' estimators that can use the sample as they are, unless the user chose. */
    private Stream<Method> scripted(Sample sample) {
        Registry<EstimatorType> all = scripts.catalog().estimators();
        return all.all().stream()
                .filter(type -> chosen.isEmpty() && builtIn.find(type.name()).isEmpty())
                .filter(type -> type.options().stream().noneMatch(Option::isRequired))
                .map(type -> Method.parse(type.name(), all, Location.of("--script")))
                .filter(method -> method.estimator().objection(sample).isEmpty());
    }
}
