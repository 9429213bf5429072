package org.kinne.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kinne.core.Location;
import org.kinne.core.Option;
import org.kinne.core.Quantities;
import org.kinne.core.Registry;
import org.kinne.core.Sample;

/**
 * What every registered estimator owes its callers. A subclass supplies samples of one kind, and each estimator that
 * has no objection to them is held to the contract, with its defaults and with every other choice of each option.
 */
public abstract class EstimatorContract {
    private static final double LEVEL = 0.95;
    private static final double LOWER_LEVEL = 0.8;

    /** Returns samples by name, in groups that record the same things and differ only in their values. */
    protected abstract Map<String, Map<String, ? extends Sample>> samplesByKind();

    @TestFactory
    Stream<DynamicTest> everyEstimatorKeepsTheContract() {
        Registry<EstimatorType> registry = EstimatorProvider.discover();
        List<Method> methods = registry.all().stream()
                .flatMap(EstimatorContract::variants)
                .map(name -> Method.parse(name, registry, Location.NONE))
                .toList();
        return samplesByKind().entrySet().stream()
                .flatMap(kind -> methods.stream()
                        .map(method -> DynamicTest.dynamicTest(
                                method.label() + " on " + kind.getKey(),
                                () -> check(method, kind.getKey(), kind.getValue()))));
    }

    private static Stream<String> variants(EstimatorType type) {
        return Stream.concat(
                Stream.of(type.name()),
                type.options().stream()
                        .flatMap(option -> choices(option)
                                .filter(choice -> !option.defaultValue()
                                        .map(Option::format)
                                        .equals(Optional.of(choice)))
                                .map(choice -> type.name() + ":" + option.name() + "=" + choice)));
    }

    private static Stream<String> choices(Option<?> option) {
        if (option.schema().get("enum") instanceof List<?> names) {
            return names.stream().map(String::valueOf);
        }
        return "boolean".equals(option.schema().get("type")) ? Stream.of("true", "false") : Stream.empty();
    }

    private static void check(Method method, String kind, Map<String, ? extends Sample> samples) {
        Estimator estimator = method.estimator();
        assertThat(estimator.objection(new Sample() {}))
                .as("objection to unknown data")
                .isPresent();
        Set<Optional<String>> objections =
                samples.values().stream().map(estimator::objection).collect(Collectors.toSet());
        assertThat(objections).as("objections that depend on values").hasSize(1);
        if (objections.iterator().next().isPresent()) {
            return;
        }
        Set<List<String>> quantities = new HashSet<>();
        samples.forEach((name, sample) -> {
            String where = method.label() + " on " + kind + ", " + name;
            Findings plain = estimator.estimate(sample, Context.of(LEVEL, 1, false));
            quantities.add(plain.estimates().stream().map(Estimate::quantity).toList());
            plain.estimates().forEach(estimate -> checkRow(estimate, where + ": " + estimate));
            Findings narrow = estimator.estimate(sample, Context.of(LOWER_LEVEL, 1, false));
            plain.estimates().forEach(wide -> checkNested(narrow.get(wide.quantity()), wide, where));
            Findings drawn = estimator.estimate(sample, Context.of(LEVEL, 1, true));
            assertThat(drawn.estimates()).as(where + ", again with diagnostics").isEqualTo(plain.estimates());
            assertThat(drawn.warnings()).as(where + ", again with diagnostics").isEqualTo(plain.warnings());
        });
        assertThat(quantities).as("quantities that depend on values").hasSize(1);
        assertThat(quantities.iterator().next()).isNotEmpty().doesNotHaveDuplicates();
    }

    private static void checkRow(Estimate row, String where) {
        if (Double.isNaN(row.value())) {
            assertThat(row.note()).as(where).isNotBlank();
        }
        assertThat(row.se() < 0).as(where + " has a negative standard error").isFalse();
        assertThat(Double.isNaN(row.lower())).as(where + " has one limit").isEqualTo(Double.isNaN(row.upper()));
        assertThat(isAbove(row.lower(), row.upper())
                        || isAbove(row.lower(), row.value())
                        || isAbove(row.value(), row.upper()))
                .as(where + " is out of order")
                .isFalse();
        if (row.quantity().startsWith(Quantities.NE) && !row.quantity().contains("/")) {
            assertThat(row.value() <= 0).as(where + " is not positive").isFalse();
        }
    }

    private static void checkNested(Estimate narrow, Estimate wide, String where) {
        assertThat(isAbove(wide.lower(), narrow.lower()) || isAbove(narrow.upper(), wide.upper()))
                .as(where + ": " + narrow + " is not within " + wide)
                .isFalse();
    }

    /** Compares beyond the tolerance of a numerical search; false if either is undefined. */
    private static boolean isAbove(double first, double second) {
        return first > second && !(first - second < 1e-6 * Math.abs(second));
    }
}
