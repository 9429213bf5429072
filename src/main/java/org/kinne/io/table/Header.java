package org.kinne.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The line that heads a table, among the titles and notes that may stand above it.
 *
 * @param score how well it names the expected columns; 0 where it names none
 * @param fit the share of the following lines that are as wide
 */
record Header(Line line, double score, double fit) {
    /** How many lines are looked at to tell a table's layout. */
    static final int PREVIEW = 200;

    static final Comparator<Header> QUALITY =
            Comparator.comparingDouble(Header::score).thenComparingDouble(Header::fit);

    private static final int LONGEST_PREAMBLE = 100;

    /** Returns the line that names most of {@code expected}; failing that, the first that is as wide as most. */
    static Header among(List<Line> lines, List<ColumnName> expected) {
        Header best = byShape(lines);
        Set<String> known = new HashSet<>();
        expected.forEach(name -> known.addAll(name.keys()));
        for (int i = 0; i < Math.min(lines.size(), LONGEST_PREAMBLE); i++) {
            Line line = lines.get(i);
            int named = namesIn(line, known);
            if (named <= best.score) {
                continue;
            }
            double fit = fit(line, lines.subList(i + 1, lines.size()));
            // A title may mention the columns too, but it fills one cell, or the lines below have another width.
            double score = named * (fit >= 0.5 ? 1 : 0.2) * (line.filled().size() > 1 ? 1 : 0.9);
            if (score > best.score) {
                best = new Header(line, score, fit);
            }
        }
        return best;
    }

    private static int namesIn(Line line, Set<String> known) {
        Set<String> found = new HashSet<>();
        for (String cell : line.cells()) {
            found.add(ColumnName.key(cell));
        }
        found.retainAll(known);
        return found.size();
    }

    private static double fit(Line header, List<Line> below) {
        long fitting = below.stream()
                .filter(line -> line.width() >= header.usedWidth() && line.usedWidth() <= header.width() + 1)
                .count();
        return below.isEmpty() ? 0.5 : (double) fitting / below.size();
    }

    private static Header byShape(List<Line> lines) {
        Map<Integer, Long> widths =
                lines.stream().collect(Collectors.groupingBy(Line::width, TreeMap::new, Collectors.counting()));
        Map.Entry<Integer, Long> commonest = Collections.max(
                widths.entrySet(), Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey));
        int width = commonest.getKey();
        int narrowest = width > 2 ? width - 1 : width;
        Line first = lines.stream()
                .filter(line -> line.width() >= narrowest && line.filled().size() >= Math.min(width, 2))
                .findFirst()
                .orElse(lines.get(0));
        // Any delimiter that is absent gives one column throughout, which only beats a real misfit.
        return new Header(first, 0, width == 1 ? 0.49 : (double) commonest.getValue() / lines.size());
    }
}
