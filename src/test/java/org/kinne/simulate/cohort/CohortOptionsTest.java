package org.kinne.simulate.cohort;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kinne.core.BadInputException;

class CohortOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wright-fisher size=100 | offspring=101 | 101 offspring is larger than the population's cohort of 100
            negative-binomial size=10 shape=1 | offspring=101 | larger than the population's cohort of 100
            wright-fisher size=100 | offspring=9 mothers=101 | 101 mothers is larger than the 100 in the population
            two-sex size=100 | offspring=9 fathers=51 | 51 fathers is larger than the 50
            wright-fisher size=1e12 mean-offspring=1e6 | offspring=9 | the limit is 1e15
            dominant-parent size=100 share=1.5 | offspring=9 | 'share' must be a number from 0 to 1
            dominant-group size=100 fraction=0.001 share=0.5 | offspring=9 | rounds to no parent
            dominant-group size=100 fraction=1 share=0.5 | offspring=9 | no parent for the other 50 offspring
            negative-binomial size=100 | offspring=9 | The key 'shape' is missing
            negative-binomial size=100 shape=1 c=2 | offspring=9 | 'shape' and 'c' cannot both be given
            negative-binomial size=100 c=1 allometry=0.9 | offspring=9 | Age alone gives c = 1.15
            negative-binomial size=100 c=2 survival=0.8 | offspring=9 | Add 'allometry'
            negative-binomial size=100 c=2 allometry=1 maturity-age=20 | offspring=9 | No mother is fertile
            negative-binomial size=100 c=2 allometry=1 age-at-zero-length=2 | offspring=9 | a negative length
            negative-binomial size=10 shape=0.001 allometry=1 | offspring=9 | size times shape must be at least 0.1
            weights weights=0/0 | offspring=9 | one of them with a weight above 0
            weights weights=1/2/3 size=100 | offspring=9 | not a multiple of the 3 weights
            two-sex size=10 female-share=0.99 | offspring=9 | leaves no male
            two-sex size=10 mating=monogamy father-shape=1 | offspring=9 | 'father-shape' has no meaning
            two-sex size=10 mating=random mates=2 | offspring=9 | 'mates' needs 'mating: few-mates'
            two-sex size=10 mother-shape=1 mother-sigma=1 | offspring=9 | cannot both be given
            two-sex size=10 | offspring=9 adults=4 mothers=2 | 'adults' and 'mothers' cannot both be given
            wright-fisher size=10 | offspring=9 false-parent-pairs=0.1 | 'false-parent-pairs' needs sampled adults
            """)
    void refusesWithTheCause(String population, String sample, String message) {
        assertThatThrownBy(() -> Models.of(population, sample))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAHistoryThatCannotBeKept() {
        assertThatThrownBy(
                        () -> Models.of("wright-fisher size=1e9", "offspring=9").history(Models.random()))
                .hasMessageContaining("Remove 'histories'");
    }
}
