package org.kinne.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Quantities;
import org.kinne.demography.Observations;
import org.kinne.estimate.Method;
import org.kinne.io.classical.ObservationReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Fit a gamma or negative-binomial distribution, by moments and by likelihood.",
            "",
            "Counts of offspring, with a row for every adult and zeros included, also give Ne/N."
        },
        footer = {
            "  kinne fit gamma examples/fitness-effects.csv --column effect",
            "  kinne fit negative-binomial examples/offspring-counts.csv --column offspring --by sex"
        })
final class FitCommand implements Runnable {
    private static final Option<Observations.Distribution> DISTRIBUTION =
            Option.choice("distribution", "The family to fit.", Observations.Distribution.class);
    private static final String LIKELIHOOD = "likelihood";

    @Parameters(index = "0", paramLabel = "gamma|negative-binomial", description = "The distribution.")
    private String family;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Tables; - is standard input.")
    private List<Path> files;

    @CommandLine.Option(
            names = "--column",
            paramLabel = "COLUMN",
            description = "The column to fit, by name or number; needed when there are several.")
    private @Nullable String column;

    @CommandLine.Option(
            names = "--frequency-column",
            paramLabel = "COLUMN",
            description = "For a tally: the column that says how many had each value (default: one for each row).")
    private @Nullable String frequencyColumn;

    @Mixin
    private ClassicalOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Observations.Distribution distribution = DISTRIBUTION.parse(new Node.Scalar(family, Location.NONE));
        List<Method> methods = options.estimators.methods(List.of("moments", LIKELIHOOD));
        boolean likelihood =
                methods.stream().anyMatch(method -> method.type().name().equals(LIKELIHOOD));
        ObservationReader reader =
                new ObservationReader(distribution, column, frequencyColumn, options.groups.by, likelihood);
        String meaning = distribution == Observations.Distribution.GAMMA
                ? "The shape of a gamma distribution with mean shape/rate; the smaller, the more skewed."
                : "The shape of a negative binomial with variance mean + mean^2/shape; a Poisson's is infinite.";
        options.results.emit(
                files.stream()
                        .flatMap(file -> reader.read(file, options.table.settings()).stream())
                        .map(group -> options.estimate(
                                group, brief(group.sample()), methods, LIKELIHOOD, Quantities.SHAPE, meaning))
                        .toList(),
                spec);
    }

    private static Map<String, Object> brief(Observations sample) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("observations", sample.size());
        data.put("mean", sample.mean());
        data.put("variance", sample.variance());
        data.put("zeros", sample.ascending().filter(value -> value == 0).count());
        data.put("largest", sample.ascending().max().orElse(Double.NaN));
        return data;
    }
}
