package org.kinne.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Range;
import org.kinne.io.InputLimits;
import org.kinne.io.kin.KinFormat;
import org.kinne.io.kin.KinSettings;
import org.kinne.io.kin.Relationship;
import org.kinne.io.table.TableSettings;
import picocli.CommandLine;

/** The options of {@code estimate} that say what a kinship file holds. */
final class KinOptions {
    @CommandLine.Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "Estimate separately for each value of these columns.")
    private List<String> by = new ArrayList<>();

    @CommandLine.Option(names = "--ploidy", paramLabel = "KIND", description = "diploid (the default) or haplodiploid.")
    private KinSettings.Ploidy ploidy = KinSettings.Ploidy.DIPLOID;

    @CommandLine.Option(
            names = "--parents",
            paramLabel = "KIND",
            description = "separate (two sexes) or pooled (monoecious). Pooled is detected from COLONY's #n among"
                    + " the fathers.")
    private KinSettings.@Nullable Pooling pooling;

    @CommandLine.Option(
            names = "--missing-parent",
            paramLabel = "RULE",
            description = "skip (not determined; the default) or unique (no sibling found: a family of one).")
    private KinSettings.MissingParent missing = KinSettings.MissingParent.SKIP;

    @CommandLine.Option(
            names = "--missing-code",
            split = ",",
            paramLabel = "TEXT",
            description = "Other spellings of a missing parent, beside empty, NA, UK, unknown, none, 0, ? and so on.")
    private List<String> missingCodes = new ArrayList<>();

    @CommandLine.Option(
            names = "--real-id",
            split = ",",
            paramLabel = "ID",
            description = "Parents' IDs, such as 0, that do not mean a missing parent.")
    private List<String> realIds = new ArrayList<>();

    @CommandLine.Option(
            names = "--adults",
            paramLabel = "FILE",
            description = "The sampled candidate parents (id, sex), including those with no offspring. Gives N and"
                    + " Ne/N.")
    private @Nullable Path adults;

    @CommandLine.Option(names = "--id-column", paramLabel = "COLUMN", description = "The column of offspring IDs.")
    private @Nullable String idColumn;

    @CommandLine.Option(names = "--mother-column", paramLabel = "COLUMN", description = "The column of mothers.")
    private @Nullable String motherColumn;

    @CommandLine.Option(names = "--father-column", paramLabel = "COLUMN", description = "The column of fathers.")
    private @Nullable String fatherColumn;

    @CommandLine.Option(
            names = "--parent-column",
            paramLabel = "COLUMN",
            description = "The column of families, where each offspring has one parent.")
    private @Nullable String parentColumn;

    @CommandLine.Option(
            names = "--input-format",
            paramLabel = "NAME",
            description = "pedigree, colony, colony-archive, colony-families, sequoia, cervus, franz, franz-pedigree,"
                    + " plink, pairs or matrix (default: detected).")
    private @Nullable String format;

    @CommandLine.Option(
            names = "--life-history",
            paramLabel = "FILE",
            description = "A table by ID that holds the columns of --by, such as sequoia's birth years.")
    private @Nullable Path lifeHistory;

    @CommandLine.Option(
            names = "--clones",
            paramLabel = "RULE",
            description = "COLONY: count all members of a clone (the default), or each clone once.")
    private KinSettings.Clones clones = KinSettings.Clones.ALL;

    @CommandLine.Option(
            names = "--config-weights",
            paramLabel = "RULE",
            description = "COLONY's ConfigArchive: weight configurations by likelihood (the default), or equal.")
    private KinSettings.Weights weights = KinSettings.Weights.LIKELIHOOD;

    @CommandLine.Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "CERVUS: use assignments of strict, relaxed (the default) or any confidence.")
    private KinSettings.Confidence confidence = KinSettings.Confidence.RELAXED;

    @CommandLine.Option(
            names = "--min-probability",
            paramLabel = "P",
            description = "Pairs and FRANz: use only calls that are at least this probable.")
    private @Nullable String minProbability;

    @CommandLine.Option(
            names = "--sample-size",
            paramLabel = "N",
            description = "Pairs: the number of offspring compared, including those with no sibling.")
    private @Nullable String sampleSize;

    @CommandLine.Option(
            names = "--relationship",
            paramLabel = "KIND",
            description = "Pairs and matrices: full, half, maternal, paternal or one-parent.")
    private @Nullable String relationship;

    @CommandLine.Option(
            names = "--half-sibs",
            paramLabel = "FILE",
            description = "Pairs: the half-sib pairs that go with a list of full-sib pairs.")
    private @Nullable Path halfSibs;

    @CommandLine.Option(
            names = "--close-links",
            description = "Pairs and matrices: make siblings of siblings siblings.")
    private boolean closeLinks;

    KinSettings settings(TableSettings table, Set<String> given) {
        return new KinSettings(
                table,
                parse(Option.choice("--input-format", "", KinFormat.class), format)
                        .orElse(null),
                by,
                adults,
                new KinSettings.Columns(idColumn, motherColumn, fatherColumn, parentColumn),
                new KinSettings.Parents(ploidy, pooling, missing, missingCodes, realIds),
                new KinSettings.Calls(
                        parse(Option.number("--min-probability", "", Range.PROBABILITY), minProbability)
                                .orElse(null),
                        confidence,
                        clones,
                        weights,
                        lifeHistory),
                new KinSettings.Pairs(
                        parse(Option.whole("--sample-size", "", 1, InputLimits.LINES), sampleSize)
                                .map(Long::intValue)
                                .orElse(null),
                        parse(Option.choice("--relationship", "", Relationship.class), relationship)
                                .orElse(null),
                        halfSibs,
                        closeLinks),
                given);
    }

    /** Reads an option as studies do, so that 1e6 is a whole number and a wrong value is told what is accepted. */
    static <T> Optional<T> parse(Option<T> option, @Nullable String text) {
        return Optional.ofNullable(text).map(value -> option.parse(new Node.Scalar(value, Location.NONE)));
    }
}
