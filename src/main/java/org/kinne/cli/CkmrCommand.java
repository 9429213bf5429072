package org.kinne.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.config.ckmr.ModelFile;
import org.kinne.config.ckmr.ModelKeys;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Quantities;
import org.kinne.core.SourceText;
import org.kinne.demography.LifeTable;
import org.kinne.estimate.Findings;
import org.kinne.estimate.GroupResult;
import org.kinne.estimate.Method;
import org.kinne.estimate.ckmr.CloseKinModel;
import org.kinne.estimate.ckmr.Intervals;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Fit the age-structured close-kin model: abundance, vital rates, Nb and Ne.",
            "",
            "The smallest model, whose files are named relative to itself:",
            "  ages: 3",
            "  samples: samples.csv    # id, year, age (or birth_year), sex",
            "  pairs: pairs.csv        # id1, id2, kind (PO, HS, MHS, PHS or FS)",
            "",
            "An animal born in year c has age y - c in year y. docs/close-kin.md lists every key."
        },
        footer = {
            "  kinne ckmr examples/close-kin/model.yaml",
            "  kinne ckmr examples/close-kin/model.yaml --intervals profile --report fit.html"
        })
final class CkmrCommand implements Runnable {
    @Parameters(paramLabel = "MODEL", description = "A model in .yaml or .groovy.")
    private Path file;

    @CommandLine.Option(
            names = "--intervals",
            paramLabel = "sandwich|wald|profile|posterior",
            description = "How intervals are found (default: the model's, or sandwich).")
    private @Nullable String intervals;

    @CommandLine.Option(
            names = "--report-year",
            paramLabel = "YEAR",
            description = "The year whose sizes are reported (default: the model's, or the middle of the data).")
    private @Nullable String reportYear;

    @CommandLine.Option(names = "--no-same-cohort", description = "Leave out the sibs of one cohort.")
    private boolean noSameCohort;

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "The seed for posterior draws (default: 0).")
    private long seed;

    @CommandLine.Option(names = "--no-scripts", description = "Refuse to run Groovy, which is code with your rights.")
    private boolean noScripts;

    @Mixin
    private TimeLimitOptions timeLimit;

    @Mixin
    private ResultOptions results;

    @Mixin
    private TableOptions tables;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        if (noScripts && SourceText.isGroovy(file.toString())) {
            throw new BadInputException(
                    Location.of(file.toString()),
                    "This is a Groovy script, which --no-scripts forbids. Write the model in YAML.");
        }
        ModelFile input = ModelFile.read(file, overrides(), tables.settings(), timeLimit.seconds());
        Method method = input.model().asMethod();
        Findings findings;
        try {
            findings = results.output.wantsReport()
                    ? input.model().estimateWithProfiles(input.counts(), results.context(seed))
                    : method.estimate(input.counts(), results.context(seed));
        } catch (BadInputException e) {
            throw e.orAt(Location.of(file.toString()));
        }
        results.emit(
                List.of(new GroupResult(
                        file.toString(),
                        null,
                        input.brief(),
                        input.remarks().reading().stream().distinct().toList(),
                        results.level(),
                        List.of(new GroupResult.MethodResult(method, findings)),
                        input.remarks().warnings(),
                        headline(method, findings, input.model()))),
                spec);
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new TreeMap<>();
        if (intervals != null) {
            overrides.put(Intervals.OPTION.name(), intervals);
        }
        if (reportYear != null) {
            overrides.put(ModelKeys.REPORT_YEAR.name(), reportYear);
        }
        if (noSameCohort) {
            overrides.put(ModelKeys.SAME_COHORT.name(), "false");
        }
        return overrides;
    }

    /** Puts first the most telling size that the data give. Ne is not that if its variance was merely assumed. */
    private static GroupResult.Headline headline(Method method, Findings findings, CloseKinModel model) {
        int year = model.reportYear();
        String quantity = Stream.of(Quantities.NE, Quantities.N, LifeTable.ADULTS, Quantities.NB)
                .skip(model.vitals().estimatesVariance() ? 0 : 1)
                .filter(name -> !Double.isNaN(findings.get(name).value()))
                .findFirst()
                .orElse(Quantities.N);
        String meaning = switch (quantity) {
            case Quantities.NE -> "The effective size per generation, for the population of year " + year + ".";
            case Quantities.NB -> "The effective number of breeders in year " + year + ".";
            case Quantities.N -> "The animals of all the model's ages in year " + year + ".";
            default -> "The animals of breeding age in year " + year + ".";
        };
        return new GroupResult.Headline(method.label(), quantity, meaning, false);
    }
}
