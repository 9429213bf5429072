package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.table.Column;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;

/** A table by ID that holds the columns of {@code --by}, as sequoia keeps birth years apart from the pedigree. */
final class LifeHistory {
    private LifeHistory() {}

    static Map<String, Grouping.Key> groupsById(Path file, KinSettings settings) {
        if (settings.by().isEmpty()) {
            throw new BadInputException(
                    Location.of("--life-history"),
                    "Name the column that splits the offspring, such as --by BirthYear.");
        }
        try (Table table = Table.open(file, settings.table().forAnotherFile(), List.of(KinColumns.ID))) {
            Column id = table.require(KinColumns.ID);
            Grouping grouping = Grouping.of(table, settings.by());
            Map<String, Grouping.Key> groups = new HashMap<>();
            for (Row row : table) {
                Grouping.Key key = grouping.keyOf(row);
                Grouping.Key earlier = groups.put(Pedigree.idIn(row, id), key);
                if (earlier != null && !earlier.equals(key)) {
                    throw row.reject("'" + row.text(id) + "' is listed twice with different values. Keep one row.");
                }
            }
            return groups;
        }
    }
}
