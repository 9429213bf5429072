package org.kinne.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Quantities;
import org.kinne.core.Range;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Schedule;
import org.kinne.demography.Sex;
import org.kinne.demography.VarianceLaw;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.estimate.ckmr.LifeTableEstimator;
import org.kinne.io.ckmr.LifeTableReader;
import org.kinne.io.table.TableGroup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Compute lifetime variance, generation time, growth, Nb and Ne from vital rates.",
            "",
            "The columns are age; survival (to the next age); fecundity (one parent's mean offspring of both"
                    + " sexes, counted at the first age); shape or dispersion; and optionally sex."
        },
        footer = "  kinne life-table examples/close-kin/life-table.csv --cohort-size 1000")
final class LifeTableCommand implements Runnable {
    private static final Option<Double> SHAPE = Option.number("shape", "The shape.", Range.POSITIVE_OR_INFINITE);
    private static final Option<Double> DISPERSION = Option.number("dispersion", "The dispersion.", Range.NON_NEGATIVE);

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Life tables; - is standard input.")
    private List<Path> files;

    @CommandLine.Option(
            names = "--cohort-size",
            paramLabel = "N",
            description = "The animals at the first age, both sexes together. N, Nb and Ne need it.")
    private @Nullable String cohortSize;

    @CommandLine.Option(names = "--stationary", description = "Rescale fecundity so that there is no growth.")
    private boolean stationary;

    @CommandLine.Option(
            names = "--shape",
            paramLabel = "K",
            description = "In place of a column: offspring numbers with mean b have variance b + b^2/K.")
    private @Nullable String shape;

    @CommandLine.Option(
            names = "--dispersion",
            paramLabel = "D",
            description = "In place of a column: they have variance D times b; 1 is Poisson.")
    private @Nullable String dispersion;

    @Mixin
    private GroupOptions groups;

    @Mixin
    private ResultOptions results;

    @Mixin
    private TableOptions tables;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Map<String, Node> settings = new LinkedHashMap<>();
        if (cohortSize != null) {
            settings.put(LifeTableEstimator.COHORT_SIZE.name(), given(LifeTableEstimator.COHORT_SIZE, cohortSize));
        }
        settings.put(
                LifeTableEstimator.STATIONARY.name(), given(LifeTableEstimator.STATIONARY, String.valueOf(stationary)));
        EstimatorType type = LifeTableEstimator.TYPE;
        Method method =
                Method.of(type.name(), type, Node.of(settings, Location.NONE).asMapping(type.name()));
        LifeTableReader reader = reader();
        results.emit(
                files.stream()
                        .flatMap(file -> reader.read(file, tables.settings()).stream())
                        .map(group -> result(group, method))
                        .toList(),
                spec);
    }

    private static Node given(Option<?> option, String text) {
        return new Node.Scalar(text, Location.of("--" + option.name()));
    }

    private LifeTableReader reader() {
        if (shape != null && dispersion != null) {
            throw new BadInputException("Give --shape or --dispersion, not both.");
        }
        if (shape != null) {
            return new LifeTableReader(VarianceLaw.NEGATIVE_BINOMIAL, SHAPE.parse(given(SHAPE, shape)), groups.by);
        }
        return dispersion == null
                ? new LifeTableReader(null, Double.NaN, groups.by)
                : new LifeTableReader(VarianceLaw.LINEAR, DISPERSION.parse(given(DISPERSION, dispersion)), groups.by);
    }

    private GroupResult result(TableGroup<LifeTable> group, Method method) {
        LifeTable table = group.sample();
        Schedule females = table.of(Sex.FEMALE);
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("first_age", females.firstAge());
        data.put("last_age", Math.max(females.lastAge(), table.of(Sex.MALE).lastAge()));
        data.put("sexes", table.isBySex() ? "separate" : "pooled");
        data.put("growth_as_given", table.logGrowth().exp().getValue());
        return results.of(
                group,
                data,
                List.of(new GroupResult.MethodResult(method, method.estimate(table, results.context(0)))),
                new GroupResult.Headline(
                        method.label(),
                        Quantities.NE,
                        "The effective size per generation that these rates imply.",
                        false));
    }
}
