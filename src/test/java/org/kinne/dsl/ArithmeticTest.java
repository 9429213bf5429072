package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kinne.estimate.Findings;

class ArithmeticTest {
    private static final String PRELUDE = """
            def SCALE = 3
            double HALF = 1 / 2
            def scaled(x) { x * SCALE * HALF }
            @groovy.transform.Memoized
            def product(n) { n <= 1 ? 1 : n * product(n - 1) }
            @groovy.transform.CompileStatic
            double typed(int n) { n * (n - 1) / 4 }
            """;

    /** Each line is a formula and its value. They share one script, as compiling is slow. */
    private static final String CASES = """
            1 / 3 => 0.3333333333333333
            0.1 + 0.2 => 0.30000000000000004
            (1 / 3) instanceof Double && 0.5 instanceof Double ? 1 : 0 => 1
            1 / 0 => Infinity
            2 ** 10 + 2 ** -1 + 4 ** 0.5 => 1026.5
            -2 ** 2 => -4
            (2 ** 3) ** 2 => 64
            3 ** 39 - (3 ** 39 - 1) => 1
            int n = 5000; n * (n - 1) * (n - 2) => 124925010000
            def n = 5_000_000; n * n * n * n => 6.25e26
            2147483647 + 1 => 2147483648
            1 << 40 => 1099511627776
            def f = 1; for (k in 1..20) { f *= k }; f => 2432902008176640000
            [50000, 50000].sum { it * 40000 } => 4e9
            [].sum { it } + [1, 2].sum(10) + ([1, 2] as int[]).sum() => 16
            def i = 0; def a = [1, 1]; a[i++] += 0.5; a[0] + 10 * i => 11.5
            def a = new double[2]; a[1] = 3; a[-1] /= 2; a[1]++; a[1] => 2.5
            def m = [a: [b: 1]]; m.a.b /= 4; m.a.b => 0.25
            [10, 20, 30][1 + 1] + [2: 5][1 + 1] => 35
            ('a' + 1 + "${2 * 3}").size() + ([1] * 3 + [2] << 4).size() => 8
            (10G ** 30 + 1 - 10G ** 30) => 1
            NaN > 0 || NaN == NaN || -0.0 < 0.0 || 1 != 1.0 || 'a' > 'b' ? 1 : 0 => 0
            (true ^ false) ? 1 : 0 => 1
            7.intdiv(2) + 7 % 4 + (int) (7 / 2) => 9
            scaled(4) + typed(3) => 7.5
            product(25) => 1.5511210043330986e25
            (0.1..0.3).by(0.1).sum() + (1..<6 / 2).sum() + [4, 5, 6][1..-1].sum() => 14.6
            def t = 0; 0.step(0.8, 0.1) { t++ }; t => 8
            choose(50, 2) + choose(2, 3) => 1225
            choose(2.5, 2) => 1.875
            exp(logChoose(10, 3)) + exp(logGamma(5)) + factorial(3) => 150
            logFalling(1e15, 3) - 3 * log(1e15) + exp(logRising(2, 3)) => 24
            max(1, 2.5) + min(3, 4, 2) + abs(-1) + round(2.5) + floor(1.7) => 9.5
            mean([1, 2, 6]) + variance(1..3) => 4
            normal(0, 1).quantile(0.975) => 1.959963984540054
            poisson(2).density(3) => 0.18044704431548356
            poisson(0).density(0) + binomial(4, 0.5).cdf(1) => 1.3125
            gamma(2, 4).mean + gamma(1, 2).survival(1) => 0.6353352832366127
            negativeBinomial(3, 1).density(2) + negativeBinomial(3, 1).cdf(1) => 0.578125
            negativeBinomial(3, 1).quantile(0.5) => 2
            hypergeometric(10, 5, 2).density(2) => 0.2222222222222222
            """;

    @TestFactory
    Stream<DynamicTest> formulasMeanWhatAScientistExpects() {
        List<String[]> cases = CASES.lines().map(line -> line.split(" => ")).toList();
        Script script = Scripts.load(PRELUDE
                + IntStream.range(0, cases.size())
                        .mapToObj(i -> "estimator('x" + i + "') { " + cases.get(i)[0] + " }\n")
                        .collect(Collectors.joining()));

        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(cases.get(i)[0], () -> {
                    double expected = Double.parseDouble(cases.get(i)[1]);
                    assertThat(Scripts.estimate(script, "x" + i, Scripts.REFERENCE)
                                    .get("Ne")
                                    .value())
                            .as(cases.get(i)[0])
                            .isCloseTo(expected, within(Double.isFinite(expected) ? 1e-13 * Math.abs(expected) : 0));
                }));
    }

    @Test
    void drawsFollowTheirLaws() {
        Findings means = Scripts.run("""
                estimator('x') {
                    [counts: mean(negativeBinomial(3, 0.5).draw(4000)), uniform: mean((1..4000).collect { random.nextDouble() })]
                }""");

        assertThat(means.get("counts").value()).isCloseTo(3, within(4 * Math.sqrt(21.0 / 4000)));
        assertThat(means.get("uniform").value()).isCloseTo(0.5, within(4 * Math.sqrt(1 / 12.0 / 4000)));
    }

    @Test
    void aNegativeResultOnItsOwnLineIsNotTakenForAContinuation() {
        assertThat(Scripts.run("estimator('x') {\n  def y = 2\n  -y * 3\n}")
                        .get("Ne")
                        .value())
                .isEqualTo(-6);
    }
}
