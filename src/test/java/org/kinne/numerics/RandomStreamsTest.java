package org.kinne.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RandomStreamsTest {
    @Test
    void firstDrawsOfNeighbouringStreamsAreUniformAndUncorrelated() {
        RandomStreams streams = new RandomStreams(42, "cell", "sample");
        RandomStreams other = new RandomStreams(42, "cell", "truth");
        int count = 100_000;
        double sum = 0;
        double serial = 0;
        double across = 0;
        for (int i = 0; i < count; i++) {
            double value = streams.stream(i).nextDouble() - 0.5;
            sum += value;
            serial += value * (streams.stream(i + 1L).nextDouble() - 0.5);
            across += value * (other.stream(i).nextDouble() - 0.5);
        }
        assertThat(sum / count).isCloseTo(0, within(4 * Math.sqrt(1.0 / 12 / count)));
        assertThat(serial / count).isCloseTo(0, within(4.0 / 12 / Math.sqrt(count)));
        assertThat(across / count).isCloseTo(0, within(4.0 / 12 / Math.sqrt(count)));
    }

    @Test
    void wordsAreNotRunTogether() {
        assertThat(new RandomStreams(1, "ab", "c").stream(0).nextLong())
                .isEqualTo(new RandomStreams(1, "ab", "c").stream(0).nextLong())
                .isNotEqualTo(new RandomStreams(1, "a", "bc").stream(0).nextLong());
    }
}
