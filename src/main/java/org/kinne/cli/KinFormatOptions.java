package org.kinne.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Option;
import org.kinne.core.Range;
import org.kinne.io.InputLimits;
import org.kinne.io.kin.KinFormat;
import org.kinne.io.kin.KinSettings;
import org.kinne.io.kin.Relationship;
import picocli.CommandLine;

/** The options of {@code estimate} that only some kinds of kinship file take. */
final class KinFormatOptions {
    @CommandLine.Option(
            names = "--input-format",
            paramLabel = "NAME",
            description = "pedigree, colony, colony-archive, colony-families, sequoia, cervus, franz, franz-pedigree,"
                    + " plink, pairs or matrix (default: detected).")
    @Nullable
    KinFormat format;

    @CommandLine.Option(
            names = "--life-history",
            paramLabel = "FILE",
            description = "A table by ID that holds the columns of --by, such as sequoia's birth years.")
    private @Nullable Path lifeHistory;

    @CommandLine.Option(
            names = "--clones",
            paramLabel = "all|once",
            description = "COLONY: count all members of a clone, or each clone once (default: all).")
    private KinSettings.Clones clones = KinSettings.Clones.ALL;

    @CommandLine.Option(
            names = "--config-weights",
            paramLabel = "likelihood|equal",
            description = "COLONY's ConfigArchive: how configurations are weighted (default: likelihood).")
    private KinSettings.Weights weights = KinSettings.Weights.LIKELIHOOD;

    @CommandLine.Option(
            names = "--cervus-confidence",
            paramLabel = "strict|relaxed|any",
            description = "CERVUS: the least confidence of an assignment that is used (default: relaxed).")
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
    private @Nullable Relationship relationship;

    @CommandLine.Option(
            names = "--half-sibs",
            paramLabel = "FILE",
            description = "Pairs: the half-sib pairs that go with a list of full-sib pairs.")
    private @Nullable Path halfSibs;

    @CommandLine.Option(
            names = "--close-links",
            description = "Pairs and matrices: count a sibling's siblings as siblings.")
    private boolean closeLinks;

    KinSettings.Calls calls() {
        Option<Double> probability = Option.number("--min-probability", "", Range.PROBABILITY);
        return new KinSettings.Calls(
                Arguments.parse(probability, minProbability).orElse(null), confidence, clones, weights, lifeHistory);
    }

    KinSettings.Pairs pairs() {
        Option<Long> size = Option.whole("--sample-size", "", 1, InputLimits.LINES);
        return new KinSettings.Pairs(
                Arguments.parse(size, sampleSize).map(Long::intValue).orElse(null), relationship, halfSibs, closeLinks);
    }
}
