package org.kinne.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonLimitsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 15, 434, 4093, 4094, 4095, 100_000})
    void eachLimitLeavesHalfTheErrorInItsTail(int count) {
        PoissonLimits limits = PoissonLimits.at(0.9);
        assertThat(PoissonDistribution.of(limits.lower(count)).survivalProbability(count - 1))
                .isCloseTo(0.05, within(2e-6));
        assertThat(PoissonDistribution.of(limits.upper(count)).cumulativeProbability(count))
                .isCloseTo(0.05, within(2e-6));
    }

    @Test
    void aCountOfZeroHasOnlyAnUpperLimit() {
        assertThat(PoissonLimits.at(0.95).lower(0)).isZero();
        assertThat(PoissonLimits.at(0.95).upper(0)).isCloseTo(-Math.log(0.025), within(1e-8));
    }
}
