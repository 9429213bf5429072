package org.kinne.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Option;
import org.kinne.core.Quantities;
import org.kinne.demography.Recaptures;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.io.classical.RecaptureReader;
import org.kinne.io.table.TableGroup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Estimate the size of a closed population from tags.",
        footer = {
            "  kinne recapture --marked 400 --caught 500 --recaptured 44",
            "  kinne recapture examples/recapture-occasions.csv",
            "  kinne recapture examples/capture-histories.csv --by pond"
        })
final class RecaptureCommand implements Runnable {
    private static final String COUNTS = "--marked, --caught and --recaptured";
    private static final String MEANING = "The number of animals, if none came or went, no mark was lost or missed, and"
            + " marked and unmarked animals were equally easy to catch.";
    private static final List<String> TWO_SAMPLES = List.of("lincoln-petersen", "chapman", "likelihood");
    private static final List<String> SEVERAL =
            List.of("schnabel", "schnabel:chapman=true", "schumacher-eschmeyer", "likelihood");

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Tables of occasions (caught, recaptured, and released or marked) or of capture histories"
                    + " (a column of 0 and 1 for each occasion); - is standard input.")
    private List<Path> files = List.of();

    @CommandLine.Option(names = "--marked", paramLabel = "M", description = "Animals marked and released.")
    private @Nullable String marked;

    @CommandLine.Option(names = "--caught", paramLabel = "n", description = "The second catch, recaptures included.")
    private @Nullable String caught;

    @CommandLine.Option(names = "--recaptured", paramLabel = "m", description = "Marked animals in the second catch.")
    private @Nullable String recaptured;

    @CommandLine.Option(
            names = "--occasions",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns of capture histories, in order of time (default: those of 0 and 1).")
    private List<String> occasionColumns = List.of();

    @Mixin
    private ClassicalOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        boolean counted = marked != null || caught != null || recaptured != null;
        if (counted != files.isEmpty()) {
            throw new BadInputException("Give either a file, or " + COUNTS + (counted ? ", but not both." : "."));
        }
        RecaptureReader reader = new RecaptureReader(occasionColumns, options.groups.by);
        Stream<TableGroup<Recaptures>> groups = counted
                ? Stream.of(fromCounts())
                : files.stream().flatMap(file -> reader.read(file, options.table.settings()).stream());
        options.results.emit(groups.map(this::estimate).toList(), spec);
    }

    private TableGroup<Recaptures> fromCounts() {
        if (!options.groups.by.isEmpty() || !occasionColumns.isEmpty()) {
            throw new BadInputException("--by and --occasions name columns of a file. Leave them out with counts.");
        }
        Recaptures data =
                Recaptures.of(count("--marked", marked), count("--caught", caught), count("--recaptured", recaptured));
        return new TableGroup<>("counts", null, data, List.of(), List.of());
    }

    private static long count(String option, @Nullable String text) {
        return Arguments.parse(Option.whole(option, "", 0, Recaptures.MOST_ANIMALS), text)
                .orElseThrow(() -> new BadInputException(option + " is missing. Give all of " + COUNTS + "."));
    }

    private GroupResult estimate(TableGroup<Recaptures> group) {
        Recaptures sample = group.sample();
        Map<String, Object> data = new LinkedHashMap<>();
        if (sample.isTwoSample()) {
            data.put("marked", sample.occasions().get(0).marked());
            data.put("caught", sample.occasions().get(0).caught());
        } else {
            data.put("occasions", sample.occasions().size() + 1);
            data.put("known_alive", sample.knownAlive());
        }
        data.put("recaptured", sample.recaptured());
        List<Method> methods = options.estimators.methods(sample.isTwoSample() ? TWO_SAMPLES : SEVERAL);
        // Without a recapture Chapman's finite value reflects only the effort, so the answer is the lower limit.
        String best = sample.isTwoSample() && sample.recaptured() > 0 ? "chapman" : "likelihood";
        return options.estimate(group, data, methods, best, Quantities.N, MEANING);
    }
}
