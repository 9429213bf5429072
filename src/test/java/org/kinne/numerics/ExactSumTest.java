package org.kinne.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    private static double[] wideValues() {
        UniformRandomProvider random = new RandomStreams(1, "sums").stream(0);
        return DoubleStream.generate(() -> Double.longBitsToDouble(random.nextLong()))
                .filter(Double::isFinite)
                .limit(300)
                .toArray();
    }

    @Test
    void equalsDecimalArithmeticOverTheWholeRangeOfDoubles() {
        ExactSum sum = new ExactSum();
        BigDecimal expected = BigDecimal.ZERO;
        int times = 1;
        for (double value : DoubleStream.concat(
                        Arrays.stream(wideValues()), DoubleStream.of(Double.MIN_VALUE, -0.0, Double.MAX_VALUE))
                .toArray()) {
            sum.add(value, times);
            expected = expected.add(new BigDecimal(value).multiply(BigDecimal.valueOf(times)));
            times = (times * 31 + 7) % 65_537;
        }
        assertThat(sum.value()).isEqualByComparingTo(expected);
    }

    @Test
    void carriesSurviveTrillionsOfTerms() {
        ExactSum sum = new ExactSum();
        double term = -Math.PI;
        for (int i = 0; i < 10_000; i++) {
            sum.add(term, 1 << 29);
            sum.add(1e300, 1);
            sum.add(-1e300, 1);
        }
        assertThat(sum.value()).isEqualByComparingTo(new BigDecimal(term).multiply(BigDecimal.valueOf(10_000L << 29)));
    }

    @Test
    void storedPartsAddUpToTheWhole() throws IOException {
        ExactSum whole = new ExactSum();
        ExactSum joined = new ExactSum();
        for (double value : wideValues()) {
            whole.add(value, 3);
            ExactSum part = new ExactSum();
            part.add(value, 3);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            part.writeTo(new DataOutputStream(bytes));
            joined.addFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        }
        assertThat(joined.value()).isEqualByComparingTo(whole.value());
    }

    @Test
    void anInfiniteTermMakesTheMeanInfinite() {
        ExactSum sum = new ExactSum();
        sum.add(1, 1);
        sum.add(Double.POSITIVE_INFINITY, 1);
        assertThat(sum.over(2)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
