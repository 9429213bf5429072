package org.kinne.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FamilySizesTest {
    @Test
    void referenceSample() {
        FamilySizes families = FamilySizes.of(5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1);
        assertThat(families.exactSets()).map(BigInteger::intValue).containsExactly(20, 15, 11, 5, 1);
        assertThat(families.families(1)).isEqualTo(8);
        assertThat(families.families(4)).isZero();
    }

    @Property(seed = "1", tries = 100)
    void setsEqualACountOverAllSubsets(@ForAll @Size(min = 1, max = 11) List<@IntRange(max = 3) Integer> parents) {
        int[] sizes = new int[4];
        parents.forEach(parent -> sizes[parent]++);
        int[] sets = new int[parents.size() + 1];
        for (int subset = 1; subset < 1 << parents.size(); subset++) {
            if (BitSet.valueOf(new long[] {subset}).stream()
                            .map(parents::get)
                            .distinct()
                            .count()
                    == 1) {
                sets[Integer.bitCount(subset)]++;
            }
        }
        FamilySizes families = FamilySizes.of(sizes);
        for (int order = 1; order <= parents.size(); order++) {
            assertThat(families.sets(order)).isEqualTo(sets[order]);
            assertThat(Math.exp(families.logSets(order))).isCloseTo(sets[order], within(1e-9));
        }
    }

    @Property(seed = "2", tries = 100)
    void setsGiveBackTheFamilies(@ForAll @Size(max = 20) List<@IntRange(min = 1, max = 300) Integer> sizes) {
        FamilySizes families =
                FamilySizes.of(sizes.stream().mapToInt(size -> size).toArray());
        assertThat(FamilySizes.ofSets(families.exactSets())).isEqualTo(families);
        assertThat(Arrays.stream(families.toArray()).boxed()).containsExactlyInAnyOrderElementsOf(sizes);
    }

    @Test
    void hugeFamiliesNeedNoHugeArrayAndDoNotOverflow() {
        FamilySizes families = FamilySizes.of(2_000_000_000, 1);
        assertThat(families.pairs()).isEqualTo(1_999_999_999_000_000_000L);
        assertThat(families.logSets(1000)).isFinite();
        assertThatThrownBy(() -> FamilySizes.of(2_000_000_000, 2_000_000_000)).hasMessageContaining("the limit is");
    }

    @Test
    void impossibleSetsAreRefused() {
        assertThatThrownBy(() -> FamilySizes.ofSets(
                        Stream.of(3, 2, 1).map(BigInteger::valueOf).toList()))
                .hasMessageContaining("S_2 would be -1");
    }
}
