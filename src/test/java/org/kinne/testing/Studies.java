package org.kinne.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.kinne.config.StudyLoader;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Sample;
import org.kinne.core.SourceText;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.kinship.Cohort;
import org.kinne.study.Study;
import org.kinne.study.run.LocalEngine;
import org.kinne.study.run.Runner;
import org.kinne.study.summary.StudyResult;

/** Small studies for tests of what is made from their results. */
public final class Studies {
    /** Text that would run, or break the page, if it were taken for markup. */
    public static final String MARKUP = "</text><script>document.title='ran'</script><b id=\"x\">&amp; ]]> \\(x\\) {}";

    private Studies() {}

    public static Study parse(String yaml) {
        return new StudyLoader(Map.of(), false)
                .load(new SourceText("study.yaml", "version: 1\nseed: 7\n" + yaml), path -> new SourceText(path, ""));
    }

    public static StudyResult run(Study study) {
        return Runner.run(study, new LocalEngine(1));
    }

    /** Returns an estimator of Ne that ignores the sample and turns a uniform random number into its estimate. */
    public static Method estimator(String name, DoubleUnaryOperator estimate) {
        return method(
                name,
                (cohort, context) -> estimate.applyAsDouble(context.random().nextDouble()));
    }

    /** Returns an estimator of Ne that applies to every sample. */
    public static Method method(String name, BiFunction<Cohort, Context, Double> rule) {
        Estimator estimator = new Estimator() {
            @Override
            public Optional<String> objection(Sample sample) {
                return Optional.empty();
            }

            @Override
            public Findings estimate(Sample sample, Context context) {
                return Findings.of(Estimate.of("Ne", rule.apply((Cohort) sample, context)));
            }
        };
        EstimatorType type = new EstimatorType(name, "For a test.", List.of(), List.of(), options -> estimator);
        return Method.of(name, type, new Node.Mapping(List.of(), Location.NONE));
    }

    /** Returns a result with curves, a heat map, infinite estimates, long names and markup in every name. */
    public static StudyResult varied() {
        String quoted = "'" + MARKUP.replace("'", "''") + "'";
        return run(parse("""
                name: NAME
                replicates: 60
                scenarios:
                  - name: NAME
                    population: {model: wright-fisher, size: 100}
                    sample: {offspring: [10, 50]}
                  - name: a-grid-of-dominant-groups-with-a-rather-long-name
                    population: {model: dominant-group, size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]}
                    sample: {offspring: [20, 40, 80]}
                estimators: [akita, {use: pairs, name: NAME}, 'set-regression:weights=none:intercept=true']
                expectations: [{measure: coverage, at-least: 0.99}]
                """.replace("NAME", quoted)));
    }
}
