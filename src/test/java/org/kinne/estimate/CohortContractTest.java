package org.kinne.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.kinne.core.Names;
import org.kinne.core.Sample;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.SampledParents;
import org.kinne.kinship.Sibships;

class CohortContractTest extends EstimatorContract {
    private static final int U = Parentage.UNKNOWN;

    private static final Map<String, FamilySizes> FAMILIES = new TreeMap<>(Map.of(
            "nobody", FamilySizes.of(),
            "one offspring", FamilySizes.of(1),
            "two unrelated", FamilySizes.of(1, 1),
            "two siblings", FamilySizes.of(2),
            "no pairs", FamilySizes.ofCounts(new int[] {0, 30}),
            "one family", FamilySizes.of(25),
            "equal families", FamilySizes.of(2, 2, 2, 2, 2, 2),
            "uneven families", FamilySizes.of(5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1),
            "a sweepstake", FamilySizes.of(1500, 2, 1, 1, 1)));

    private static final Map<String, Parentage> PARENTAGES = new TreeMap<>(Map.of(
            "one offspring", new Parentage(new int[] {0}, new int[] {1}),
            "no pairs", new Parentage(new int[] {0, 1, 2}, new int[] {3, 4, 5}),
            "one full-sib family", new Parentage(new int[] {0, 0, 0, 0}, new int[] {1, 1, 1, 1}),
            "no known father", new Parentage(new int[] {0, 0, 1, 2}, new int[] {U, U, U, U}),
            "no known parent", new Parentage(new int[] {U, U}, new int[] {U, U}),
            "mixed", new Parentage(new int[] {0, 0, 0, 1, 1, 2, 3, U}, new int[] {0, 4, 4, 4, 2, 5, U, 5})));

    @Override
    protected Map<String, Map<String, ? extends Sample>> samplesByKind() {
        Map<String, Map<String, ? extends Sample>> kinds = new LinkedHashMap<>();
        kinds.put("family sizes", each(FAMILIES, Cohort::of));
        kinds.put("counts of pairs", each(FAMILIES, CohortContractTest::pairsOnly));
        kinds.put("unsexed pairs", each(FAMILIES, sizes -> Cohort.ofUnsexedPairs(sizes.offspring(), sizes.pairs(), 0)));
        Map<String, Cohort> mothers = each(FAMILIES, sizes -> Cohort.of(Breeding.MOTHERS, Sibships.of(sizes)));
        kinds.put("mothers with adults", withAdults(mothers));
        kinds.put(
                "counts with adults",
                each(
                        FAMILIES,
                        sizes -> pairsOnly(sizes)
                                .withAdults(0, new SampledParents(10, sizes.largest() / 2, OptionalInt.empty()))));
        for (Breeding breeding : List.of(Breeding.DIPLOID, Breeding.HAPLODIPLOID, Breeding.MONOECIOUS)) {
            kinds.put(Names.of(breeding), each(PARENTAGES, parentage -> Cohort.of(breeding, parentage)));
        }
        kinds.put(
                "diploid with adults",
                withAdults(each(PARENTAGES, parentage -> Cohort.of(Breeding.DIPLOID, parentage))));
        return kinds;
    }

    private static Cohort pairsOnly(FamilySizes sizes) {
        return Cohort.of(Breeding.ONE_SEX, Sibships.ofPairs(sizes.offspring(), sizes.pairs()));
    }

    /** Samples five adults of each pool, of which none or one is a parent. */
    private static Map<String, Cohort> withAdults(Map<String, Cohort> cohorts) {
        Map<String, Cohort> sampled = new TreeMap<>();
        cohorts.forEach((name, cohort) -> {
            for (int matched = 0; matched <= 1; matched++) {
                Cohort changed = cohort;
                for (int pool = 0; pool < cohort.pools().size(); pool++) {
                    int pairs =
                            matched * cohort.pools().get(pool).requireFamilies().largest();
                    changed =
                            changed.withAdults(pool, new SampledParents(5, pairs, OptionalInt.of(Math.min(1, pairs))));
                }
                sampled.put(name + ", " + matched + " matched", changed);
            }
        });
        return sampled;
    }

    private static <T> Map<String, Cohort> each(Map<String, T> cases, Function<T, Cohort> toCohort) {
        Map<String, Cohort> cohorts = new TreeMap<>();
        cases.forEach((name, value) -> cohorts.put(name, toCohort.apply(value)));
        return cohorts;
    }
}
