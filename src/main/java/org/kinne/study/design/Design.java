package org.kinne.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kinne.estimate.Method;
import org.kinne.study.Cell;

/**
 * The sample that one estimator needs in one scenario.
 *
 * @param curve every size that was tried, smallest first
 * @param smallest the smallest sample found to reach the goal, or null when none does
 * @param isExhaustive whether the model allows no larger sample than the curve's last
 */
public record Design(
        Cell cell,
        Method method,
        String quantity,
        List<Trial> curve,
        @Nullable Trial smallest,
        boolean isExhaustive) {
    public Design {
        curve = List.copyOf(curve);
    }

    /** Returns the largest sample below the answer that clearly misses the goal; between the two, chance decides. */
    public Optional<Trial> tooSmall() {
        return curve.stream()
                .filter(trial -> smallest != null && trial.total() < smallest.total() && trial.isClearMiss())
                .max(Comparator.comparingLong(Trial::total));
    }

    /** Returns the answer or, where there is none, the largest sample that was tried. */
    public Trial decisive() {
        return smallest != null ? smallest : curve.get(curve.size() - 1);
    }
}
