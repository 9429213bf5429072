package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.BadInputException;
import org.kinne.core.RunFailedException;
import org.kinne.estimate.Context;
import org.kinne.estimate.Method;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;

class SharedStateTest {
    private static String script(String top, String body) {
        return top + "\nestimator('x') { " + body + " }";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            def count = 0 => ++count => the variable 'count'
            count = 0 => count += 1 => the variable 'count'
            def count = 0; def next() { count++ } => next() => the variable 'count'
            def count = 0; def next = { k -> count += k }.curry(1) => next() => the variable 'count'
            @groovy.transform.Field int count = 0 => count++ => 'count'
            class Tally { static int count } => Tally.count++ => 'count'
            class Tally { static final List SEEN = [] } => Tally.SEEN << 1; 1 => 'SEEN'
            class Box { def held }; def box = new Box() => box.held = 1 => 'held'
            def seen = [] => seen << 1; seen.size() => a list, set or map
            ArrayList<Integer> seen = [] => seen.add(1); 1 => a list, set or map
            def table = [rows: [[1]]] => table.rows[0][0] = 2 => a list, set or map
            def cache = [:].withDefault { 0 } => cache[1] => 'cache'
            def sums = new double[2] => sums[0] += 1 => 'sums'
            def grid = new int[2][2] => Arrays.fill(grid[1], 1); 1 => 'grid'
            def noise = new Random(1); next = { noise.nextInt() } => next() => in 'next'
            log = new StringBuilder() => log.append('x'); 1 => StringBuilder in 'log'
            """)
    void aChangeToSharedStateEndsTheRun(String top, String body, String what) {
        Method method = Scripts.method(Scripts.load(script(top, body)), "x");

        assertThatThrownBy(() -> method.estimate(Scripts.REFERENCE, Context.of(0.95)))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("mine.groovy, line ", what, "shared by all replicates");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            def noise = new Random(1) => noise.nextDouble() => Random in 'noise'
            def count = new java.util.concurrent.atomic.AtomicInteger() => count.incrementAndGet() => AtomicInteger in 'count'
            def next = [1, 2].iterator().&next => next() => in 'next'
            """)
    void anObjectThatCannotBeGuardedIsRefusedOnLoading(String top, String body, String what) {
        assertThatThrownBy(() -> Scripts.load(script(top, body)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mine.groovy, line 2", what);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            def total = 0; (1..3).each { total += it } => total => 6
            def weights = []; 3.times { weights << it } => (weights + [4]).sum() + weights.collect().sort().last() => 9
            HashMap<String, Integer> table = [a: 2]; double[] row = [1, 2] => table.a + row[1] => 4
            twice = { 2 * it }; def rng = new Random(1); def k = rng.nextInt(1) => twice(3) + k => 6
            @groovy.transform.Field final List SIZES = [1, 2]; record Point(int x) {}; def p = new Point(4) => SIZES[1] + p.x() => 6
            def fib; fib = { n -> n < 2 ? n : fib(n - 1) + fib(n - 2) }.memoize() => fib(30) => 832040
            enum Kind { A, B }; def law = poisson(2); def kind = Kind.B => law.mean + kind.ordinal() => 3
            def unused = 1 => n = it.size; half = { it / 2 }; n += 2; half(n) => 11
            """)
    void constantsAndHelpersKeepWorking(String top, String body, double expected) {
        Script script = Scripts.load(script(top, body));

        for (int call = 0; call < 2; call++) {
            assertThat(Scripts.estimate(script, "x", Scripts.REFERENCE)
                            .get("Ne")
                            .value())
                    .isEqualTo(expected);
        }
    }

    @Test
    void aMemoizedFunctionCannotRememberOneReplicatesDraw() {
        assertThatThrownBy(() -> Scripts.run(script("def noise = { random.nextDouble() }.memoize()", "noise(1)")))
                .hasMessageContaining("not in a memoized function");
    }

    @Test
    void undeclaredVariablesAndDrawsBelongToTheirCallOnAnyThread() {
        Method method = Scripts.method(
                Scripts.load(
                        script(
                                "",
                                "n = it.size; Thread.yield(); n + random.nextGaussian() + (1..9).toList().shuffled(random)[0]")),
                "x");
        java.util.function.IntToDoubleFunction replicate =
                i -> method.estimate(Cohort.of(FamilySizes.of(i)), Context.of(0.95, i, false))
                        .get("Ne")
                        .value();

        assertThat(IntStream.range(1, 500).parallel().mapToDouble(replicate).toArray())
                .containsExactly(IntStream.range(1, 500).mapToDouble(replicate).toArray())
                .doesNotHaveDuplicates();
    }
}
