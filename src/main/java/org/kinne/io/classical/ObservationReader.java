package org.kinne.io.classical;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Numbers;
import org.kinne.core.Range;
import org.kinne.demography.Observations;
import org.kinne.io.table.Column;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;
import org.kinne.io.table.TableGroup;
import org.kinne.io.table.TableSettings;

/**
 * Reads one column of measurements or counts. Missing cells are left out, with a warning.
 *
 * @param column its name or number; null when the table has no other
 * @param refusesZero whether a gamma likelihood will be fitted
 */
public record ObservationReader(
        Observations.Distribution distribution, @Nullable String column, List<String> by, boolean refusesZero) {
    private static final class Values {
        private final DoubleStream.Builder present = DoubleStream.builder();
        private long missing;
        private long firstMissingLine;
    }

    public List<TableGroup<Observations>> read(Path file, TableSettings settings) {
        List<ColumnName> expected = Stream.concat(Stream.ofNullable(column), by.stream())
                .map(ColumnName::of)
                .toList();
        try (Table table = Table.open(file, settings, expected)) {
            Grouping grouping = Grouping.of(table, by);
            Column source = valueColumn(table, grouping);
            SortedMap<Grouping.Key, Values> groups = new TreeMap<>();
            boolean any = false;
            for (Row row : table) {
                Values values = groups.computeIfAbsent(grouping.keyOf(row), key -> new Values());
                if (!row.isMissing(source)) {
                    values.present.add(value(row, source));
                    any = true;
                } else if (values.missing++ == 0) {
                    values.firstMissingLine = row.location().line();
                }
            }
            table.requireRows();
            if (!any) {
                throw new BadInputException(
                        table.location(),
                        "The column '" + source.name() + "' holds no values. Choose another with --column.");
            }
            return groups.entrySet().stream()
                    .map(group -> toGroup(table, source, group.getKey(), group.getValue()))
                    .toList();
        }
    }

    private Column valueColumn(Table table, Grouping grouping) {
        if (column != null) {
            return table.require(ColumnName.given("--column", column));
        }
        List<Column> others = table.columns().stream()
                .filter(each -> !each.name().isEmpty() && !grouping.columns().contains(each))
                .toList();
        if (others.size() != 1) {
            throw new BadInputException(
                    table.location(),
                    "Say with --column which column to fit: "
                            + others.stream().limit(40).map(Column::name).collect(Collectors.joining(", ")) + ".");
        }
        Column only = others.get(0);
        if (Numbers.parse(only.name()).isPresent()) {
            throw new BadInputException(
                    table.location(),
                    "The header is the number " + only.name() + ". If the file has no header, add --no-header"
                            + " --column 1; otherwise name the column with --column.");
        }
        return only;
    }

    private double value(Row row, Column source) {
        double value = row.number(source, Range.NON_NEGATIVE);
        if (distribution == Observations.Distribution.NEGATIVE_BINOMIAL) {
            if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
                throw row.reject(source, "a whole number from 0 to " + Integer.MAX_VALUE);
            }
        } else if (value == 0 && refusesZero) {
            throw row.reject("'" + source.name() + "' is " + row.text(source) + ", and a zero has no gamma likelihood."
                    + " Use --estimator moments, or fit negative-binomial if these are counts.");
        }
        return value;
    }

    private TableGroup<Observations> toGroup(Table table, Column source, Grouping.Key key, Values values) {
        List<String> warnings = values.missing == 0
                ? List.of()
                : List.of("Left out " + values.missing + (values.missing == 1 ? " row" : " rows") + " with no '"
                        + source.name() + "', the first on line " + values.firstMissingLine
                        + ". Write 0 where that is what was meant.");
        return new TableGroup<>(
                table.name(),
                key.label(),
                new Observations(distribution, values.present.build().toArray()),
                List.of(table.reading(), "Fitted the column '" + source.name() + "'."),
                warnings);
    }
}
