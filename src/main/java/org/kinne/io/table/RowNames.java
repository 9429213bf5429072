package org.kinne.io.table;

import java.util.List;
import java.util.Set;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;

/** Tells whether rows start with a name that the header leaves out, as R's write.table writes them. */
final class RowNames {
    private RowNames() {}

    static boolean present(String source, Line header, List<Line> rows) {
        boolean oneLonger = rows.stream().allMatch(row -> row.width() == header.width() + 1)
                // An empty last cell is a trailing separator, and FRANz ends rows with a mark.
                && rows.stream().anyMatch(row -> !Set.of("", "<").contains(row.cell(header.width())));
        if (!oneLonger) {
            return false;
        }
        boolean distinct = rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        if (distinct && rows.stream().allMatch(row -> isName(row, header))) {
            return true;
        }
        throw new BadInputException(
                new Location(source, rows.get(0).number()),
                "The rows have " + (header.width() + 1) + " cells but the header has " + header.width()
                        + ". Give --row-names if the first cell is a row name, or --no-row-names if the last column"
                        + " has no header.");
    }

    /** R's row names are row numbers, or else repeat an ID from the row or, in a matrix, from the header. */
    private static boolean isName(Line row, Line header) {
        String first = row.cell(0);
        return first.matches("[1-9]\\d*(\\.\\d+)?")
                || row.cells().lastIndexOf(first) > 0
                || header.cells().contains(first)
                || header.cells().contains("X" + first);
    }
}
