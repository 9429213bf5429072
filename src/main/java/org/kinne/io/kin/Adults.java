package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kinne.io.table.Column;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;
import org.kinne.kinship.Cohort;

/** The adults that were sampled as candidate parents, including those with no offspring in the sample. */
final class Adults {
    private static final ColumnName ID = ColumnName.of(
                    "id", KinColumns.withId("id", "iid", "adult", "candidate", "parent", "animal", "individual", "ind"))
            .orElse(KinColumns.withId("sample", "name", "fish", "adults", "parents", "candidates", "x"));
    private static final ColumnName FEMALES =
            KinColumns.MOTHER.orElse(KinColumns.withId("mothers", "female", "females"));
    private static final ColumnName MALES = KinColumns.FATHER.orElse(KinColumns.withId("fathers", "male", "males"));
    private static final ColumnName SEX = ColumnName.of("sex", "gender");
    private static final int UNSEXED = 2;

    private final String name;
    private final Remarks fileRemarks = new Remarks();
    /** For each group, the IDs of females, males and adults of unknown sex. */
    private final Map<Grouping.Key, List<Set<String>>> groups = new HashMap<>();

    private boolean grouped;

    private Adults(String name) {
        this.name = name;
    }

    /** Reads a table of IDs, with their sex and the columns of {@code --by} if it has them. */
    static Adults read(Path file, KinSettings settings) {
        try (Table table = Table.open(file, settings.table().forAnotherFile(), List.of(ID, FEMALES, MALES, SEX))) {
            Adults adults = new Adults(table.name());
            adults.readRows(table, settings.by());
            return adults;
        }
    }

    private void readRows(Table table, List<String> by) {
        grouped = !by.isEmpty() && by.stream().anyMatch(column -> table.has(ColumnName.of(column)));
        if (!by.isEmpty() && !grouped) {
            fileRemarks.warn(name + " lacks the columns of --by, so all its adults are candidates in every group.");
        }
        Map<Column, Integer> ids = idColumns(table);
        Optional<Column> sex = table.find(SEX);
        Grouping grouping = Grouping.of(table, grouped ? by : List.of());
        for (Row row : table) {
            List<Set<String>> bySex = groups.computeIfAbsent(grouping.keyOf(row), key -> nobody());
            ids.forEach((column, implied) -> {
                if (ids.size() == 1 || !row.isMissing(column)) {
                    int role = implied == UNSEXED && sex.isPresent() ? role(row, sex.get()) : implied;
                    bySex.get(role).add(Pedigree.idIn(row, column));
                }
            });
        }
        table.requireRows();
    }

    /** Returns the columns of IDs, each with the sex that its header implies. */
    private Map<Column, Integer> idColumns(Table table) {
        Map<Column, Integer> ids = new HashMap<>();
        if (table.has(ID) || (table.columns().size() > 1 && !table.has(FEMALES) && !table.has(MALES))) {
            return Map.of(table.require(ID), UNSEXED);
        }
        table.find(FEMALES).ifPresent(column -> ids.put(column, Brood.MOTHER));
        table.find(MALES).ifPresent(column -> ids.put(column, Brood.FATHER));
        if (ids.isEmpty()) {
            fileRemarks.note(name + " has no header such as 'id', so its first line, '"
                    + Row.shorten(table.columns().get(0).name()) + "', counts as an adult.");
            table.assumeNoHeader();
            ids.put(table.columns().get(0), UNSEXED);
        }
        return ids;
    }

    private static int role(Row row, Column sex) {
        return switch (ColumnName.key(row.text(sex))) {
            // R writes a column of nothing but F as FALSE.
            case "f", "female", "false", "mother", "dam" -> Brood.MOTHER;
            case "m", "male", "father", "sire" -> Brood.FATHER;
            case "", "na", "u", "unknown", "h", "hermaphrodite" -> UNSEXED;
            default -> throw row.reject(sex, "F or M (programs disagree on 1 and 2)");
        };
    }

    private static List<Set<String>> nobody() {
        return List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
    }

    /** Returns {@code cohort} with the adults of its group, matched to the parents in {@code brood}. */
    Cohort addTo(Cohort cohort, Brood brood, Grouping.Key key, Remarks remarks) {
        remarks.reading().addAll(fileRemarks.reading());
        remarks.warnings().addAll(fileRemarks.warnings());
        List<Set<String>> bySex = groups.getOrDefault(grouped ? key : Grouping.WHOLE, nobody());
        return new AdultMatching(name, brood, remarks)
                .addTo(cohort, bySex.get(Brood.MOTHER), bySex.get(Brood.FATHER), bySex.get(UNSEXED));
    }
}
