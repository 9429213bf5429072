package org.kinne.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Location;
import org.kinne.core.Option;
import org.kinne.core.Registry;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Which estimators a command runs on the user's data, and how it calls them. */
final class EstimatorOptions {
    @CommandLine.Option(
            names = "--estimator",
            split = ",",
            paramLabel = "NAME",
            description = "Only these estimators, each as NAME or NAME:OPTION=VALUE; see 'kinne list'"
                    + " (default: all that apply).")
    private List<String> chosen = new ArrayList<>();

    @Mixin
    private ScriptOptions scripts;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed for estimators that draw random numbers (default: 0).")
    long seed;

    private @Nullable Registry<EstimatorType> registry;

    boolean areChosen() {
        return !chosen.isEmpty();
    }

    /** Returns the user's choice, or else {@code defaults}. */
    List<Method> methods(List<String> defaults) {
        return (areChosen() ? chosen : defaults)
                .stream().map(String::strip).distinct().map(this::method).toList();
    }

    Method method(String name) {
        return Method.parse(name, registry(), Location.of("--estimator"));
    }

    /** Returns the names of the estimators that can run without being given an option. */
    List<String> ready() {
        return registry().all().stream()
                .filter(type -> type.options().stream().noneMatch(Option::isRequired))
                .map(EstimatorType::name)
                .toList();
    }

    Findings call(Method method, Sample sample, Context context) {
        return scripts.limited("The estimator '" + method.label() + "'", () -> method.estimate(sample, context));
    }

    private Registry<EstimatorType> registry() {
        if (registry == null) {
            registry = scripts.estimators();
        }
        return registry;
    }
}
