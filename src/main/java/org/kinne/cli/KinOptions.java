package org.kinne.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kinne.io.kin.KinSettings;
import org.kinne.io.table.TableSettings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The options of {@code estimate} that say what a kinship file holds. */
final class KinOptions {
    @Mixin
    private GroupOptions groups;

    @CommandLine.Option(
            names = "--ploidy",
            paramLabel = "diploid|haplodiploid",
            description = "Haplodiploid males have no father (default: diploid).")
    private KinSettings.Ploidy ploidy = KinSettings.Ploidy.DIPLOID;

    @CommandLine.Option(
            names = "--parents",
            paramLabel = "separate|pooled",
            description = "Two sexes, or one pool as in a monoecious species (default: separate, unless COLONY's #n"
                    + " stands among the fathers).")
    private KinSettings.@Nullable Pooling pooling;

    @CommandLine.Option(
            names = "--missing-parent",
            paramLabel = "skip|unique",
            description = "A missing parent was not determined, or has no other offspring here (default: skip).")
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

    @Mixin
    private KinFormatOptions formats;

    KinSettings settings(TableSettings table, Set<String> given) {
        return new KinSettings(
                table,
                formats.format,
                groups.by,
                adults,
                new KinSettings.Columns(idColumn, motherColumn, fatherColumn, parentColumn),
                new KinSettings.Parents(ploidy, pooling, missing, missingCodes, realIds),
                formats.calls(),
                formats.pairs(),
                given);
    }
}
