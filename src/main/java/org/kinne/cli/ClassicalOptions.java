package org.kinne.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Registry;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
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

    /** Returns the estimators that the user chose, or else {@code defaults}. */
    List<Method> methods(List<String> defaults) {
        Registry<EstimatorType> registry = EstimatorProvider.discover();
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
        for (Method method : methods) {
            try {
                found.add(new GroupResult.MethodResult(method, method.estimate(group.sample(), results.context())));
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
}
