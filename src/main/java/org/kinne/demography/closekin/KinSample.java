package org.kinne.demography.closekin;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.kinne.core.Location;
import org.kinne.demography.Sex;

/** Sampled animals and the kin pairs among them. */
public record KinSample(List<Animal> animals, List<KinPair> pairs) {
    private static final Comparator<Animal> ORDER = Comparator.comparingInt(Animal::born)
            .thenComparingInt(Animal::sampled)
            .thenComparing(Animal::sex);

    public KinSample {
        animals = List.copyOf(animals);
        pairs = List.copyOf(pairs);
    }

    /** Returns whether every pair of sibs is known to be maternal or paternal. */
    public boolean hasSides() {
        return pairs.stream()
                .allMatch(pair -> pair.kinship() == Kinship.PARENT_OFFSPRING || pair.side() != Sex.UNKNOWN);
    }

    /**
     * Counts comparisons and pairs by class. Comparisons are products of group sizes, so no two animals are compared.
     *
     * @param bySex whether to keep the sexes, and the sides if all are known
     * @param grandparents whether half-sibs may be grandparent and grandchild, so that the older's sampling matters
     */
    public KinCounts tally(boolean bySex, boolean grandparents) {
        boolean bySide = bySex && hasSides();
        List<Animal> seen = animals.stream()
                .map(animal -> bySex ? animal : new Animal(animal.born(), animal.sampled(), Sex.UNKNOWN))
                .toList();
        Map<PairClass, KinCount> counts = new LinkedHashMap<>();
        comparisons(seen, bySide ? Sex.BOTH : List.of(Sex.UNKNOWN), grandparents)
                .forEach((pairClass, number) ->
                        counts.put(pairClass, new KinCount(pairClass, number, 0, Location.NONE)));
        for (KinPair pair : pairs) {
            Animal older = seen.get(pair.older());
            int youngerBorn = seen.get(pair.younger()).born();
            PairClass pairClass = pair.kinship() == Kinship.PARENT_OFFSPRING
                    ? parents(older, youngerBorn)
                    : secondOrder(older, youngerBorn, bySide ? pair.side() : Sex.UNKNOWN, grandparents);
            KinCount before = Objects.requireNonNull(counts.get(pairClass), "a pair's older animal is not older");
            Location first = before.pairs() == 0 ? pair.location() : before.location();
            counts.put(pairClass, new KinCount(pairClass, before.comparisons(), before.pairs() + 1, first));
        }
        return new KinCounts(List.copyOf(counts.values()));
    }

    private static Map<PairClass, Double> comparisons(List<Animal> animals, List<Sex> sides, boolean grandparents) {
        Map<Animal, Double> groups = new TreeMap<>(ORDER);
        NavigableMap<Integer, Double> cohorts = new TreeMap<>();
        for (Animal animal : animals) {
            groups.merge(animal, 1.0, Double::sum);
            cohorts.merge(animal.born(), 1.0, Double::sum);
        }
        Map<PairClass, Double> comparisons = new LinkedHashMap<>();
        groups.forEach((older, size) -> cohorts.tailMap(older.born(), false).forEach((born, younger) -> {
            comparisons.put(parents(older, born), size * younger);
            for (Sex side : sides) {
                comparisons.merge(secondOrder(older, born, side, grandparents), size * younger, Double::sum);
            }
        }));
        cohorts.forEach((born, size) -> {
            if (size > 1) {
                sides.forEach(side -> comparisons.put(PairClass.sibs(born, born, side), size * (size - 1) / 2));
            }
        });
        return comparisons;
    }

    private static PairClass parents(Animal parent, int offspringBorn) {
        return new PairClass(Kinship.PARENT_OFFSPRING, parent, offspringBorn, Sex.UNKNOWN);
    }

    private static PairClass secondOrder(Animal older, int youngerBorn, Sex side, boolean grandparents) {
        return grandparents && older.born() < youngerBorn
                ? new PairClass(Kinship.HALF_SIB, older, youngerBorn, side)
                : PairClass.sibs(older.born(), youngerBorn, side);
    }
}
