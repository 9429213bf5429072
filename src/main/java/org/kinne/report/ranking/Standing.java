package org.kinne.report.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kinne.study.summary.StudyResult;
import org.kinne.study.summary.SummaryRow;

/**
 * The most accurate estimator of one quantity in one cell: the one that wins most {@link Duel}s.
 *
 * @param duels its own, against each rival
 */
public record Standing(SummaryRow best, List<Duel> duels) {
    /** Ranks the rows of one cell, quantity and kind of truth; empty when nothing was compared. */
    public static Optional<Standing> of(List<SummaryRow> rows, List<StudyResult.Comparison> comparisons) {
        Map<String, SummaryRow> byEstimator = new HashMap<>();
        rows.forEach(row -> byEstimator.put(row.key().estimator(), row));
        Map<String, List<Duel>> duels = new HashMap<>();
        for (StudyResult.Comparison comparison : comparisons) {
            SummaryRow first = byEstimator.get(comparison.key().estimator());
            SummaryRow second = byEstimator.get(comparison.rival());
            if (first != null && second != null && first.key().equals(comparison.key())) {
                Duel duel = Duel.of(comparison, first, second);
                for (Duel side : List.of(duel, duel.reversed())) {
                    duels.computeIfAbsent(side.estimator(), name -> new ArrayList<>())
                            .add(side);
                }
            }
        }
        return rows.stream()
                .filter(row ->
                        row.counts().finite() > 0 && duels.containsKey(row.key().estimator()))
                .map(row -> new Standing(row, duels.getOrDefault(row.key().estimator(), List.of())))
                .max(Comparator.comparingInt(Standing::score));
    }

    public String estimator() {
        return best.key().estimator();
    }

    /** Returns the estimator, and then those whose estimates are the same. */
    public List<String> leaders() {
        return Stream.concat(
                        Stream.of(estimator()),
                        duels.stream().filter(Duel::identical).map(Duel::rival))
                .toList();
    }

    /** Returns the different rivals that it does not beat by more than Monte Carlo error. */
    public List<String> notBeaten() {
        return duels.stream()
                .filter(duel -> !duel.isClearWin() && !duel.identical())
                .map(Duel::rival)
                .toList();
    }

    public boolean isClear() {
        return notBeaten().isEmpty();
    }

    private int score() {
        return duels.stream().mapToInt(Duel::outcome).sum();
    }
}
