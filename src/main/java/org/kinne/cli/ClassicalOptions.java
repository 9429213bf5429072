package org.kinne.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Registry;
import org.kinne.core.Sample;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.io.table.TableGroup;
import picocli.CommandLine.Mixin;

/** What {@code fit} and {@code recapture} share: their options, and running estimators on each group. */
final class ClassicalOptions {
    @Mixin
    GroupOptions groups;

    @Mixin
    EstimatorOptions estimators;

    @Mixin
    ResultOptions results;

    @Mixin
    TableOptions table;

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
                found.add(new GroupResult.MethodResult(
                        method, estimators.call(method, group.sample(), results.context(estimators.seed))));
            } catch (BadInputException e) {
                throw e.orAt(Location.of(group.source()));
            }
        }
        boolean chosen = estimators.areChosen();
        return results.of(
                group,
                data,
                found,
                new GroupResult.Headline(chosen ? methods.get(0).label() : best, quantity, meaning, !chosen));
    }

    /** Returns the scripts' estimators that can use the sample as they are, unless the user chose. */
    private Stream<Method> scripted(Sample sample) {
        Registry<EstimatorType> builtIn = EstimatorProvider.discover();
        return estimators.ready().stream()
                .filter(name -> !estimators.areChosen() && builtIn.find(name).isEmpty())
                .map(estimators::method)
                .filter(method -> method.estimator().objection(sample).isEmpty());
    }
}
