package org.kinne.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Option;
import org.kinne.io.kin.KinData;
import org.kinne.io.kin.KinFiles;
import org.kinne.io.kin.KinSettings;
import org.kinne.io.kin.TypedCounts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Estimate Ne from kinship data, by every estimator that applies.",
            "",
            "Reads COLONY, sequoia, CERVUS, FRANz and PLINK files, plain pedigrees, lists of sibling pairs and"
                    + " comparison matrices, as text, gzip or xlsx. The sample must be a random one from one cohort."
        },
        footer = {
            "  kinne estimate examples/larvae.BestConfig",
            "  kinne estimate examples/streams.csv --by stream --estimator pairs,ms-bayes --report streams.html",
            "  kinne estimate --family-sizes 5,3,2,2,1,1,1,1,1,1,1,1",
            "  kinne estimate --counts offspring=100,sib-pairs=12,mothers=80,mother-offspring-pairs=9"
        })
final class EstimateCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Kinship files, each a group of its own; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--family-sizes",
            paramLabel = "SIZES",
            description = "In place of a file: each family's number of sampled offspring, singletons included.")
    private @Nullable String familySizes;

    @CommandLine.Option(
            names = "--counts",
            paramLabel = "KEY=N,...",
            description = {
                "In place of a file: counts of pairs. Keys in brackets are for sampled adults.",
                "One sex: offspring, sib-pairs [mothers, mother-offspring-pairs].",
                "Two sexes, not told apart: offspring, half-sib-pairs, full-sib-pairs [adults, parent-offspring-pairs].",
                "Two sexes: offspring, maternal-sib-pairs, paternal-sib-pairs (full sibs count in both), optionally"
                        + " full-sib-pairs [mothers, mother-offspring-pairs, fathers, father-offspring-pairs]."
            })
    private @Nullable String counts;

    @Mixin
    EstimatorOptions estimators;

    @Mixin
    ResultOptions results;

    @CommandLine.Option(
            names = "--cohort-size",
            paramLabel = "N",
            description = "The number of offspring in the whole cohort, for Ne_realised.")
    private @Nullable String cohortSize;

    @Mixin
    KinOptions kin;

    @Mixin
    TableOptions table;

    @Override
    public void run() {
        Estimation estimation = new Estimation(estimators, results);
        Optional<Long> wholeCohort = Arguments.parse(Option.whole("--cohort-size", "", 1, Long.MAX_VALUE), cohortSize);
        boolean forPrograms = results.output.format == OutputOptions.Format.JSON;
        results.emit(
                read().stream()
                        .map(data -> wholeCohort.map(data::withCohortSize).orElse(data))
                        .map(data -> estimation.run(data, CohortSummary.of(data, forPrograms)))
                        .toList(),
                spec);
    }

    private List<KinData> read() {
        int inputs = (files.isEmpty() ? 0 : 1) + (familySizes == null ? 0 : 1) + (counts == null ? 0 : 1);
        if (inputs != 1) {
            throw new BadInputException("Give " + (inputs > 1 ? "only " : "") + "one of: kinship files (- for standard"
                    + " input), --family-sizes, or --counts. See 'kinne estimate --help'.");
        }
        Set<String> fileOptions = givenFileOptions();
        KinSettings settings = kin.settings(table.settings(), fileOptions);
        if (!files.isEmpty()) {
            return KinFiles.read(files, settings);
        }
        List<String> unused = fileOptions.stream()
                .filter(option ->
                        counts == null || !List.of("--ploidy", "--parents").contains(option))
                .toList();
        if (!unused.isEmpty()) {
            throw new BadInputException("Without a kinship file there is no use for " + String.join(", ", unused)
                    + ". Leave that out, or give a file.");
        }
        return List.of(
                counts != null
                        ? TypedCounts.pairCounts(counts, settings.parents())
                        : TypedCounts.familySizes(Objects.requireNonNull(familySizes)));
    }

    private Set<String> givenFileOptions() {
        CommandLine.ParseResult parsed = spec.commandLine().getParseResult();
        return Stream.of("kin", "table")
                .flatMap(mixin -> Objects.requireNonNull(spec.mixins().get(mixin)).options().stream())
                .map(CommandLine.Model.OptionSpec::longestName)
                .filter(parsed::hasMatchedOption)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
