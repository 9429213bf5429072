package org.kinne.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.numerics.RandomStreams;

class CohortTest {
    private static boolean same(int one, int other) {
        return one != Parentage.UNKNOWN && one == other;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void countsEqualThoseFromComparingEveryPair(int seed) {
        UniformRandomProvider random = new RandomStreams(seed, "pedigree").stream(0);
        int[] mothers = random.ints(60, -1, 6).toArray();
        int[] fathers = random.ints(60, -1, 6).toArray();
        long maternal = 0;
        long paternal = 0;
        long crossed = 0;
        long full = 0;
        long fullInEitherRole = 0;
        long comparisons = 0;
        for (int i = 0; i < mothers.length; i++) {
            for (int j = 0; j < i; j++) {
                maternal += same(mothers[i], mothers[j]) ? 1 : 0;
                paternal += same(fathers[i], fathers[j]) ? 1 : 0;
                crossed += (same(mothers[i], fathers[j]) ? 1 : 0) + (same(fathers[i], mothers[j]) ? 1 : 0);
                boolean both = same(mothers[i], mothers[j]) && same(fathers[i], fathers[j]);
                full += both ? 1 : 0;
                fullInEitherRole += both || (same(mothers[i], fathers[j]) && same(fathers[i], mothers[j])) ? 1 : 0;
                comparisons += IntStream.of(mothers[i], fathers[i])
                                .filter(parent -> parent >= 0)
                                .count()
                        * IntStream.of(mothers[j], fathers[j])
                                .filter(parent -> parent >= 0)
                                .count();
            }
        }
        Cohort diploid = Cohort.of(Breeding.DIPLOID, new Parentage(mothers, fathers));
        assertThat(diploid.pools()).map(Sibships::pairs).containsExactly(maternal, paternal);
        assertThat(diploid.fullSibPairs()).isEqualTo(full);
        Cohort monoecious = Cohort.of(Breeding.MONOECIOUS, new Parentage(mothers, fathers));
        assertThat(monoecious.pools().get(0).pairs()).isEqualTo(maternal + paternal + crossed);
        assertThat(monoecious.pools().get(0).comparisons()).isEqualTo(comparisons);
        assertThat(monoecious.fullSibPairs()).isEqualTo(fullInEitherRole);
    }

    @Test
    void aCohortIsNoSmallerThanItsSample() {
        assertThatThrownBy(() -> Cohort.of(FamilySizes.of(2, 3)).withCohortSize(4))
                .hasMessageContaining("smaller than the sample of 5");
    }
}
