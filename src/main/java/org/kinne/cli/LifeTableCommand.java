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
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "life-table",
        description = "Compute lifetime variance, generation time, growth, Nb and Ne from vital rates.",
        footerHeading = "%nExample:%n",
        footer = {
            "  kinne life-table examples/close-kin/life-table.csv --cohort-size 1000",
            "",
            "Columns: age; survival (to the next age); fecundity (the mean offspring of one",
            "parent, of both sexes, counted at the first age); shape or dispersion; and",
            "optionally sex."
        })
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
            description = "In place of a column: the variance is b + b^2/K.")
    private @Nullable String shape;

    @CommandLine.Option(
            names = "--dispersion",
            paramLabel = "D",
            description = "In place of a column: the variance is D b.")
    private @Nullable String dispersion;

    @CommandLine.Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "Columns that split a file into tables.")
    private List<String> by = List.of();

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
            return new LifeTableReader(VarianceLaw.NEGATIVE_BINOMIAL, SHAPE.parse(given(SHAPE, shape)), by);
        }
        return dispersion == null
                ? new LifeTableReader(null, Double.NaN, by)
                : new LifeTableReader(VarianceLaw.LINEAR, DISPERSION.parse(given(DISPERSION, dispersion)), by);
    }

    private GroupResult result(LifeTableReader.Group group, Method method) {
        LifeTable table = group.table();
        Schedule females = table.of(Sex.FEMALE);
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("first_age", females.firstAge());
        data.put("last_age", Math.max(females.lastAge(), table.of(Sex.MALE).lastAge()));
        data.put("sexes", table.isBySex() ? "separate" : "pooled");
        data.put("growth_as_given", table.logGrowth().exp().getValue());
        return new GroupResult(
                group.source(),
                group.label(),
                data,
                group.notes().reading(),
                results.level(),
                List.of(new GroupResult.MethodResult(method, method.estimate(table, results.context()))),
                group.notes().warnings(),
                new GroupResult.Headline(
                        method.label(),
                        Quantities.NE,
                        "The effective size per generation that these rates imply.",
                        false));
    }
}
