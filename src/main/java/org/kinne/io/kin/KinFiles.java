package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.InputFile;
import org.kinne.io.table.Remarks;
import org.kinne.io.table.Table;

/** Reads a kinship file of any known format. */
public final class KinFiles {
    private KinFiles() {}

    /** Returns the groups of each file: one, or one for each value of {@code --by}. */
    public static List<KinData> read(List<Path> files, KinSettings settings) {
        Optional<Adults> adults = Optional.ofNullable(settings.adults()).map(file -> Adults.read(file, settings));
        return files.stream()
                .flatMap(file -> read(file, settings, adults).stream())
                .toList();
    }

    private static List<KinData> read(Path file, KinSettings settings, Optional<Adults> adults) {
        try (Table table = Table.open(file, settings.table(), KinColumns.all(settings))) {
            KinFormat format =
                    Optional.ofNullable(settings.format()).orElseGet(() -> FormatDetection.of(table, settings));
            Remarks remarks = new Remarks();
            remarks.note("The format is " + format.description() + ".");
            checkOptions(table, format, settings, remarks);
            KinSource source = new KinSource(table, format, settings, adults, remarks);
            return switch (format) {
                case PEDIGREE, COLONY, SEQUOIA -> PedigreeTable.read(source);
                case CERVUS -> Cervus.read(source);
                case FRANZ -> Franz.read(source);
                case FRANZ_PEDIGREE -> FranzPedigree.read(source);
                case PLINK -> Plink.read(source);
                case COLONY_ARCHIVE -> List.of(ConfigArchive.read(source));
                case COLONY_FAMILIES -> List.of(FullSibFamilies.read(source));
                case PAIRS -> List.of(PairList.read(source));
                case MATRIX -> List.of(ComparisonMatrix.read(source));
            };
        } catch (BadInputException e) {
            throw e.orAt(Location.of(InputFile.nameOf(file)));
        }
    }

    private static void checkOptions(Table table, KinFormat format, KinSettings settings, Remarks remarks) {
        for (String option : new TreeSet<>(settings.given())) {
            if (format.ignores(option)) {
                String problem = option + " does not apply to " + format.description();
                if (option.equals("--by") || option.equals("--adults")) {
                    throw new BadInputException(
                            Location.of(table.name()),
                            problem + ". Leave it out, or give a file with each offspring's parents.");
                }
                remarks.warn(problem + ", and was ignored.");
            }
        }
    }
}
