package org.kinne.report.results;

import java.util.List;
import org.kinne.estimate.Diagnostic;
import org.kinne.estimate.GroupResult;

/** A diagnostic, with the group and the method's result that it belongs to. */
public record Evidence<T extends Diagnostic>(GroupResult group, GroupResult.MethodResult result, T diagnostic) {
    /** Returns every diagnostic of one kind in a group. */
    public static <T extends Diagnostic> List<Evidence<T>> all(GroupResult group, Class<T> kind) {
        return group.results().stream()
                .flatMap(result -> result.findings().diagnostics().stream()
                        .filter(kind::isInstance)
                        .map(diagnostic -> new Evidence<>(group, result, kind.cast(diagnostic))))
                .toList();
    }

    /** Returns those behind the group's answer, or all of them when the answer has none. */
    public static <T extends Diagnostic> List<Evidence<T>> main(GroupResult group, Class<T> kind) {
        List<Evidence<T>> all = all(group, kind);
        GroupResult.Headline headline = group.headline();
        List<Evidence<T>> behindAnswer = all.stream()
                .filter(evidence -> headline != null && evidence.estimator().equals(headline.methodLabel()))
                .toList();
        return behindAnswer.isEmpty() ? all : behindAnswer;
    }

    public String estimator() {
        return result.method().label();
    }
}
