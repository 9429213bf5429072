package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.BadInputException;
import org.kinne.estimate.Context;
import org.kinne.estimate.Method;

class MistakesTest {
    /** The faulty line is the third, inside an estimator. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            choose(n, 2) / / 3 * => Syntax error
            choose(n, 2 => Syntax error
            n + 'open => Syntax error
            def y = n +* 2 => Syntax error at '*' in column 14
            if (n > 2 { 1 } => Syntax error
            [1, 2 3] => Syntax error
            n = = 2 => Syntax error
            log(n)) => Syntax error
            n ^ 2 => '^' is not a power in Groovy. Write '**'
            n ^ n => '^' is not a power in Groovy. Write '**'
            2 ** 3 ** 2 => Add parentheses
            + log(n) => does not continue the line before it
            n > 0 ? n : sampel.size => Unknown name 'sampel'. Did you mean 'sample'?
            n > 0 ? n : 1 + logGama(n) => Unknown function 'logGama'. Did you mean 'logGamma'?
            chose(n, 2) => Unknown function 'chose'. Did you mean 'choose'?
            choose(n) => 'choose' cannot be called with (a number)
            sample.sise => There is no 'sise' in a cohort sample. Did you mean 'size'?
            sample.set(2) => Did you mean 'sets'?
            sample.sets => 'sets' is a function
            sample.familySizes.colect { it } => Did you mean 'collect'?
            options.wieght => There is no option 'wieght'. Did you mean 'weight'?
            estimate('akkita', sample) => Unknown estimator 'akkita'. Did you mean 'akita'?
            estimate('akita', sample) * 2 => Use the result's .value
            estimate('akita', sample).uper => Did you mean 'upper'?
            n(n - 1) => add the missing '*'
            int big = n * 1000 * 1000 * 1000 => 20000000000 does not fit in an int
            [1, 2][5] * n => One side of '*' has no value
            normal(0, -1).draw() => sd must be a finite number above 0, but is -1
            assert n < 5 => An assertion failed: assert n < 5
            throw new IOException('no luck') => IOException: no luck.
            def f; f = { f() }; f() => calls itself without end
            new Strng() => Unable to resolve class Strng
            Math.random() => Use the replicate's own stream
            new Random().nextDouble() => new Random() would give other results on every run
            new Random(System.nanoTime()) => would give other results on every run
            [1, 2].shuffled() => list.shuffled(random)
            """)
    void aMistakeShowsItsScriptLineTextAndMend(String line, String explanation) {
        String script = "estimator('x', weight: 1) { sample, options ->\n  def n = sample.size\n  " + line + "\n}\n";

        assertThatThrownBy(() -> Scripts.run(script))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mine.groovy, line 3: ")
                .hasMessageContaining(explanation)
                .hasMessageEndingWith("3 | " + line)
                .hasMessageNotContainingAny("org.codehaus", "groovy.lang", "\tat ");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            estimater('x') { 1 } => Unknown word 'estimater' at the top of a script. Did you mean 'estimator'?
            estimator('pairs') { 1 } => The estimator 'pairs' is already defined
            estimator('a:b') { 1 } => could not be given on the command line
            estimator('x') => needs a block in braces
            estimator('x') { a, b, c -> 1 } => too many parameters
            estimator('x', name: 'y') { 1 } => An option cannot be called 'name'
            estimator('x', k: option(5, max: 2)) { 1 } => 'k' must be a number of at most 2, but is '5'
            estimator('x', needs: 'famlies') { 1 } => 'needs' must be one of cohort, families
            estimator('x') { 'ten' } => The estimator returned text
            estimator('x') { [value: 1, lowr: 0] } => Did you mean 'lower'?
            estimator('x') { [value: 1, lower: 2, upper: 0] } => Swap them
            likelihood('x') { paramter 'a' } => Did you mean 'parameter'?
            likelihood('x') { parameter 'a', mni: 1 } => Did you mean 'min'?
            likelihood('x') { parameter 'Ne'; logLikelihood { s, p -> p.ne } } => There is no parameter 'ne'. Did you mean 'Ne'?
            population('x') { } => A population needs a rule
            study('s') { truth expected } => put it in quotes if it is text
            study('s') { scenaro('a') { } } => Did you mean 'scenario'?
            study('s') { scenario { populaton 'a', size: 1 } } => Did you mean 'population'?
            def noise = random.nextDouble() => There is no random stream here
            """)
    void aFaultyDeclarationIsRefusedAtItsLine(String line, String explanation) {
        assertThatThrownBy(() -> Scripts.run("// A comment\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mine.groovy, line 2: ")
                .hasMessageContaining(explanation)
                .hasMessageEndingWith("2 | " + line);
    }

    @Test
    void aMistakeInAHelperPointsAtTheHelper() {
        assertThatThrownBy(() -> Scripts.run("def first(list) {\n  list.first()\n}\nestimator('x') { first([]) }"))
                .hasMessageStartingWith("mine.groovy, line 2: NoSuchElementException");
    }

    @Test
    void aBlockThatIsNeverClosedIsNamedAsSuch() {
        assertThatThrownBy(() -> Scripts.load("study('s') {\n  seed 1\n"))
                .hasMessageContaining("line 1: Syntax error: the '{' on this line is never closed");
    }

    @Test
    void anEndlessLoopStopsWhenItsThreadIsInterrupted() {
        Method endless = Scripts.method(Scripts.load("estimator('x') { while (true) { } }"), "x");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> endless.estimate(Scripts.REFERENCE, Context.of(0.95)))
                    .hasMessageContaining("stopped in this loop");
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void habitsFromYamlAreRefused() {
        assertThatThrownBy(() -> Scripts.load("study('a') {\n seed: 42\n}"))
                .hasMessageContainingAll("line 2", "ignore 'seed:'", "leave out the colon");
        assertThatThrownBy(() -> Scripts.load("estimator('x') { sample ->\n skew: 0.5\n}"))
                .hasMessageContaining("[skew: ...]");
        assertThatThrownBy(() -> Scripts.load("study('a') {\n estimators ['pairs', 'akita']\n}"))
                .hasMessageContainingAll("line 2", "leave out the square brackets");
        assertThat(Scripts.run(
                                "estimator('x') { def n = 0; outer: for (i in 1..9) { for (j in 1..9) { if (++n > 4) break outer } }; n }")
                        .get("Ne")
                        .value())
                .isEqualTo(5);
    }
}
