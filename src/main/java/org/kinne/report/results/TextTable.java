package org.kinne.report.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligned columns for a terminal: numbers to the right, text to the left, and no control characters. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final Pattern NUMBER = Pattern.compile("[-+<]?(\\d[\\d.,]*(e[-+]?\\d+)?|Inf)%?( ± \\S+)?|NA|");

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        this(List.of(header));
    }

    /** Starts a table. A header of empty names is not printed. */
    public TextTable(List<String> header) {
        this.header = header.stream().map(Terminal::safe).toList();
    }

    public TextTable row(Object... cells) {
        return row(List.of(cells));
    }

    /** Adds a row with one cell for each column. Fractions are rounded for reading. */
    public TextTable row(List<?> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException("The row " + cells + " does not match the header " + header + ".");
        }
        rows.add(cells.stream().map(cell -> Terminal.safe(Phrases.value(cell))).toList());
        return this;
    }

    public List<String> header() {
        return header;
    }

    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the columns worth showing: those with a cell that is not empty. */
    public List<Integer> filledColumns() {
        return IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
    }

    public boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }

    /** Returns the lines, each after {@code indent} and ended by a line feed. Empty columns are left out. */
    public String render(String indent) {
        return render(indent, filledColumns());
    }

    /** Renders a wide table as several that fit the terminal, each of which repeats the first {@code keys} columns. */
    public String renderFolded(String indent, int keys) {
        List<String> parts = new ArrayList<>();
        List<Integer> filled = filledColumns();
        List<Integer> repeated = filled.stream().filter(column -> column < keys).toList();
        List<Integer> part = new ArrayList<>(repeated);
        for (int column : filled.subList(repeated.size(), filled.size())) {
            int used =
                    part.stream().mapToInt(shown -> width(shown) + GAP.length()).sum();
            if (part.size() > repeated.size() && indent.length() + used + width(column) > Terminal.WIDTH) {
                parts.add(render(indent, part));
                part = new ArrayList<>(repeated);
            }
            part.add(column);
        }
        parts.add(render(indent, part));
        return String.join("\n", parts);
    }

    private String render(String indent, List<Integer> columns) {
        List<List<String>> lines = new ArrayList<>(rows);
        if (columns.stream().anyMatch(column -> !header.get(column).isEmpty())) {
            lines.add(0, header);
        }
        List<StringBuilder> texts =
                lines.stream().map(line -> new StringBuilder(indent)).toList();
        for (int column : columns) {
            int width = width(column);
            boolean right = isNumeric(column);
            for (int line = 0; line < lines.size(); line++) {
                String cell = lines.get(line).get(column);
                String padding = " ".repeat(width - Terminal.width(cell));
                texts.get(line).append(right ? padding + cell : cell + padding).append(GAP);
            }
        }
        return texts.stream()
                .map(text -> text.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private int width(int column) {
        int widest = Terminal.width(header.get(column));
        for (List<String> row : rows) {
            widest = Math.max(widest, Terminal.width(row.get(column)));
        }
        return widest;
    }

    @Override
    public String toString() {
        return render("");
    }
}
