package org.kinne.study.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.study.summary.Measured;

class SizeSearchTest {
    private static Optional<Long> smallest(LongFunction<Trial.Status> status) {
        Measured any = new Measured(0, 0);
        return new SizeSearch(size -> new Trial(Map.of("n", size), any, any, any, 0, status.apply(size)))
                .smallest(2, 50, 1000)
                .map(Trial::total);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 49, 50, 51, 137, 801, 1000})
    void findsAThresholdToOnePercent(long threshold) {
        assertThat(smallest(size -> size >= threshold ? Trial.Status.REACHED : Trial.Status.IMPRECISE)
                        .orElseThrow())
                .isBetween(threshold, threshold + threshold / 100);
    }

    @Test
    void passesOverASizeThatLargerOnesContradict() {
        assertThat(smallest(size -> size == 12 || size >= 90 ? Trial.Status.REACHED : Trial.Status.IMPRECISE))
                .contains(90L);
    }

    @Test
    void findsAWindowBetweenTwoDoublings() {
        assertThat(smallest(size -> {
                    if (size < 120) {
                        return Trial.Status.IMPRECISE;
                    }
                    return size < 140 ? Trial.Status.REACHED : Trial.Status.COVERAGE_TOO_LOW;
                }))
                .contains(120L);
    }

    @Test
    void tooNearToTellIsNoAnswer() {
        assertThat(smallest(size -> size < 900 ? Trial.Status.IMPRECISE : Trial.Status.WITHIN_ERROR))
                .isEmpty();
    }
}
