package org.kinne.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Option;
import org.kinne.study.Outline;

/**
 * How swept keys are laid out in a plot. Scenarios with equal layouts share their figures.
 *
 * @param xKey the numeric key with the most values
 * @param yKey the second key of a heat map, or null for curves
 * @param xValues the columns of a heat map; empty for curves, which can share any values
 */
record SweepLayout(String xKey, @Nullable String yKey, List<String> xValues, List<String> yValues) {
    private static final int FEWEST_TILES = 3;
    private static final int MOST_TILES = 15;

    /** Returns the layout for the cells of one scenario, if it sweeps a number. */
    static Optional<SweepLayout> of(List<Outline.Scenario> cells) {
        List<String> keys = cells.get(0).swept().stream()
                .sorted(Comparator.comparingInt(key -> -values(cells, key).size()))
                .toList();
        return keys.stream()
                .filter(key -> values(cells, key).size() > 1
                        && cells.stream().allMatch(cell -> Double.isFinite(number(cell, key))))
                .findFirst()
                .map(xKey -> keys.stream()
                        .filter(key -> !key.equals(xKey) && fitsTiles(cells, key) && fitsTiles(cells, xKey))
                        .findFirst()
                        .map(yKey -> new SweepLayout(xKey, yKey, values(cells, xKey), values(cells, yKey)))
                        .orElse(new SweepLayout(xKey, null, List.of(), List.of())));
    }

    /** Returns the keys on the axes. */
    List<String> keys() {
        return yKey == null ? List.of(xKey) : List.of(xKey, yKey);
    }

    static double number(Outline.Scenario cell, String key) {
        return cell.value(key).orElse("") instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    static String text(Outline.Scenario cell, String key) {
        return cell.value(key).map(Option::format).orElse("NA");
    }

    private static boolean fitsTiles(List<Outline.Scenario> cells, String key) {
        int count = values(cells, key).size();
        return count >= FEWEST_TILES && count <= MOST_TILES;
    }

    private static List<String> values(List<Outline.Scenario> cells, String key) {
        return cells.stream()
                .sorted(Comparator.comparingDouble(cell -> number(cell, key)))
                .map(cell -> text(cell, key))
                .distinct()
                .toList();
    }
}
