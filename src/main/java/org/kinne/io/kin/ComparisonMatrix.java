package org.kinne.io.kin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Names;
import org.kinne.io.InputLimits;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;
import org.kinne.kinship.Cohort;

/** Reads a square matrix with 1 where two offspring are siblings and 0 where not, with or without names. */
final class ComparisonMatrix {
    private static final Set<String> YES =
            Set.of("1", "1.0", "1,0", "TRUE", "True", "true", "1.000000000000000000e+00");
    private static final Set<String> NO =
            Set.of("0", "0.0", "0,0", "FALSE", "False", "false", "0.000000000000000000e+00");
    private static final Set<String> UNSTATED = Set.of("", "NA", "-");

    private final KinSource source;
    private final List<BitSet> ones = new ArrayList<>();
    private final List<Location> places = new ArrayList<>();
    private final List<String> rowNames = new ArrayList<>();
    private List<String> columnNames = List.of();
    private final Triangle upper = new Triangle();
    private final Triangle lower = new Triangle();

    /** What stands on one side of the diagonal. */
    private static final class Triangle {
        long links;

        @Nullable
        Location gap;
    }

    private ComparisonMatrix(KinSource source) {
        this.source = source;
    }

    static boolean isEntry(String cell) {
        return YES.contains(cell) || NO.contains(cell) || UNSTATED.contains(cell);
    }

    static KinData read(KinSource source) {
        ComparisonMatrix matrix = new ComparisonMatrix(source);
        matrix.readRows(source.table());
        source.noteRows();
        matrix.checkNames();
        return KinData.of(source.table().name(), matrix.cohort(), source.remarks());
    }

    private void readRows(Table table) {
        table.assumeNoHeader();
        table.allowRaggedRows();
        List<List<String>> preview = table.preview();
        boolean headed = !preview.get(0).stream().skip(1).allMatch(ComparisonMatrix::isEntry);
        List<String> firstCells =
                preview.stream().skip(headed ? 1 : 0).map(row -> row.get(0)).toList();
        boolean named = !firstCells.stream().allMatch(ComparisonMatrix::isEntry);
        List<Integer> widths = new ArrayList<>();
        for (Row row : table) {
            if (headed && columnNames.isEmpty()) {
                columnNames = row.cells();
            } else {
                widths.add(add(row, named));
            }
        }
        int size = ones.size();
        int widest = widths.stream().max(Comparator.naturalOrder()).orElse(0);
        if (widest != size && widest != size - 1) {
            throw source.reject("A comparison matrix is square, but this has " + size + " rows and " + widest
                    + " columns. Check that it is complete, and that it is a matrix of siblings.");
        }
        for (int row = 0; row < size; row++) {
            if (widths.get(row) < size && row < size - 1) {
                upper.gap = places.get(row);
            }
        }
    }

    /** Returns the number of entries up to the last one that is not empty. */
    private int add(Row row, boolean named) {
        List<String> cells = row.cells().subList(named ? 1 : 0, row.cells().size());
        int index = ones.size();
        BitSet siblings = new BitSet();
        int width = 0;
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (!isEntry(cell)) {
                throw row.reject("A comparison matrix holds 0 and 1, but has '" + Row.shorten(cell) + "'. Correct it.");
            }
            width = cell.isEmpty() ? width : column + 1;
            Triangle side = column > index ? upper : lower;
            if (column != index && YES.contains(cell)) {
                siblings.set(column);
                side.links++;
            } else if (column != index
                    && UNSTATED.contains(cell)
                    && (column < index || !cell.isEmpty() || hasMore(cells, column))) {
                side.gap = row.location();
            }
        }
        if (upper.links + lower.links > InputLimits.MATRIX_LINKS) {
            throw InputLimits.exceeded(row.location(), "The matrix", InputLimits.MATRIX_LINKS, "entries of 1");
        }
        ones.add(siblings);
        places.add(row.location());
        rowNames.add(named ? row.cells().get(0) : "row " + (index + 1));
        return width;
    }

    private static boolean hasMore(List<String> cells, int column) {
        return column + 1 < cells.size() && !cells.get(column + 1).isEmpty();
    }

    private void checkNames() {
        List<String> columns =
                columnNames.stream().filter(Set.copyOf(rowNames)::contains).toList();
        if (columns.size() == rowNames.size() && !columns.equals(rowNames)) {
            throw source.reject("The rows and the columns name the offspring in different orders. Sort both alike.");
        }
    }

    private Cohort cohort() {
        boolean upperOnly = lower.links == 0 && upper.gap == null;
        boolean lowerOnly = upper.links == 0 && lower.gap == null;
        Location gap = upper.gap != null ? upper.gap : lower.gap;
        if (!upperOnly && !lowerOnly && gap != null) {
            throw new BadInputException(gap, "A comparison is missing from this row of the matrix. Write 0 or 1.");
        }
        Relationship relationship =
                Objects.requireNonNullElse(source.settings().pairs().relationship(), Relationship.ONE_PARENT);
        SiblingLinks links = new SiblingLinks(source, ones.size(), rowNames::get);
        for (int row = 0; row < ones.size(); row++) {
            for (int column : ones.get(row).stream().toArray()) {
                if (!upperOnly && !lowerOnly && !ones.get(column).get(row)) {
                    throw new BadInputException(
                            places.get(row),
                            "The matrix is not symmetric: row " + (row + 1) + " has 1 in column " + (column + 1)
                                    + ", but not the other way round. Correct one of them.");
                }
                if (column > row || lowerOnly) {
                    links.add(SiblingLinks.key(row, column), relationship);
                }
            }
        }
        source.remarks()
                .note("The matrix compares " + ones.size() + " offspring; the relationship is " + Names.of(relationship)
                        + " (--relationship)"
                        + (upperOnly == lowerOnly ? "." : ", and only one triangle is filled."));
        return links.cohort(Set.of(relationship));
    }
}
