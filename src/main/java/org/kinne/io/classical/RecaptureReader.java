package org.kinne.io.classical;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.demography.Recaptures;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;
import org.kinne.io.table.TableGroup;
import org.kinne.io.table.TableSettings;

/**
 * Reads a table of occasions or of capture histories, telling them apart by the header.
 *
 * @param occasionColumns the columns of capture histories in order of time; empty to find them
 */
public record RecaptureReader(List<String> occasionColumns, List<String> by) {
    public List<TableGroup<Recaptures>> read(Path file, TableSettings settings) {
        List<ColumnName> expected = new ArrayList<>(OccasionRows.NAMES);
        expected.addAll(CaptureHistories.NAMES);
        Stream.concat(occasionColumns.stream(), by.stream()).map(ColumnName::of).forEach(expected::add);
        try (Table table = Table.open(file, settings, expected)) {
            if (occasionColumns.isEmpty()) {
                CaptureHistories.requireHeader(table);
            }
            Grouping grouping = Grouping.of(table, by);
            SortedMap<Grouping.Key, List<Row>> groups = grouping.split(table);
            RecaptureLayout layout = occasionColumns.isEmpty() && OccasionRows.recognises(table)
                    ? new OccasionRows(table)
                    : new CaptureHistories(
                            table,
                            groups.values().stream().flatMap(List::stream).toList(),
                            occasionColumns,
                            grouping.columns());
            return groups.entrySet().stream()
                    .map(group -> toGroup(table, layout, group.getKey(), group.getValue()))
                    .toList();
        }
    }

    private static TableGroup<Recaptures> toGroup(
            Table table, RecaptureLayout layout, Grouping.Key key, List<Row> rows) {
        List<String> warnings = new ArrayList<>();
        try {
            List<Recaptures.Occasion> all = layout.occasions(rows, warnings);
            Recaptures data = new Recaptures(all.get(0).marked() == 0 ? all.subList(1, all.size()) : all);
            return new TableGroup<>(
                    table.name(), key.label(), data, List.of(table.reading(), layout.reading()), warnings);
        } catch (BadInputException e) {
            throw e.orAt(rows.get(0).location());
        }
    }
}
