package org.kinne.io.kin;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;

/** Tells a kinship file's format from its content, and says what to do with files that cannot give Ne. */
final class FormatDetection {
    static final String USE_BEST_CONFIG = "Give the .BestConfig or .BestCluster file of the same run.";

    /** A matrix with a few faulty cells is still taken for one, so that the message can name them. */
    private static final double NEARLY_A_MATRIX = 0.8;

    private FormatDetection() {}

    static KinFormat of(Table table, KinSettings settings) {
        KinSettings.Columns chosen = settings.columns();
        if (chosen.mother() != null || chosen.father() != null || chosen.parent() != null) {
            return pedigreeKind(table);
        }
        if (ConfigArchive.isOne(table)) {
            return KinFormat.COLONY_ARCHIVE;
        }
        return byHeader(table).or(() -> byShape(table)).orElseThrow(() -> unusable(table));
    }

    private static Optional<KinFormat> byHeader(Table table) {
        KinFormat format = null;
        if (table.has(KinColumns.FULL_SIBSHIP)) {
            format = KinFormat.COLONY_FAMILIES;
        } else if (table.has(KinColumns.CANDIDATE)) {
            format = KinFormat.CERVUS;
        } else if (table.has(KinColumns.FIRST_OF_PAIR)
                && table.has(KinColumns.SECOND_OF_PAIR)
                && ComparisonMatrix.likeness(table) < 1) {
            // A matrix whose individuals are called id1, id2, ... has this header too.
            format = KinFormat.PAIRS;
        } else if (table.has(KinColumns.FIRST_PARENT) && table.has(Franz.POSTERIOR)) {
            format = KinFormat.FRANZ;
        } else if (table.has(KinColumns.PLINK_FAMILY) && table.has(Plink.INDIVIDUAL)) {
            format = KinFormat.PLINK;
        } else if (Stream.of(KinColumns.MOTHER, KinColumns.FATHER, KinColumns.PARENT, KinColumns.FIRST_PARENT)
                .anyMatch(table::has)) {
            format = pedigreeKind(table);
        }
        return Optional.ofNullable(format);
    }

    private static KinFormat pedigreeKind(Table table) {
        if (table.has(KinColumns.CLUSTER)) {
            return KinFormat.COLONY;
        }
        return table.has(ColumnName.of("LLRdam", "LLRsire", "LLRpair")) ? KinFormat.SEQUOIA : KinFormat.PEDIGREE;
    }

    private static Optional<KinFormat> byShape(Table table) {
        double matrix = ComparisonMatrix.likeness(table);
        if (matrix < 1 && Plink.isOne(table)) {
            return Optional.of(KinFormat.PLINK);
        }
        if (matrix >= NEARLY_A_MATRIX) {
            return Optional.of(KinFormat.MATRIX);
        }
        return FranzPedigree.isOne(table) ? Optional.of(KinFormat.FRANZ_PEDIGREE) : Optional.empty();
    }

    private static BadInputException unusable(Table table) {
        String problem = otherColonyFile(table)
                .map(kind -> "This is COLONY's " + kind + ". " + USE_BEST_CONFIG)
                .orElseGet(() -> "No column of parents was found among "
                        + table.preview().get(0).stream()
                                .limit(12)
                                .map(name -> "'" + Row.shorten(name) + "'")
                                .collect(Collectors.joining(", "))
                        + ". Name the columns with --mother-column and --father-column, or --parent-column; without"
                        + " a header, add --no-header and give their numbers. A list of sibling pairs needs the header"
                        + " id1,id2.");
        return new BadInputException(table.location(), problem);
    }

    private static Optional<String> otherColonyFile(Table table) {
        String text = ColumnName.key(table.titles() + " " + table.preview());
        if (text.contains("estimatesbycolony")) {
            return Optional.of(".Ne file, which holds COLONY's own estimates and no kinship");
        }
        if (table.has(ColumnName.of("InferredDad", "InferredMum"))) {
            return Optional.of(".ParentPair file, in which a bare * or # does not say which unsampled parent it is");
        }
        if (table.has(ColumnName.of("InferredDad1", "InferredMum1"))) {
            return Optional.of(".Maternity or .Paternity file, which leaves out unsampled parents");
        }
        if (table.has(KinColumns.CLONE)) {
            return Optional.of(".BestClone file, which lists clones and not siblings");
        }
        return text.startsWith("offspringidprobability")
                ? Optional.of(".Selfer file, which says nothing about siblings")
                : Optional.empty();
    }
}
