package org.kinne.estimate.resampling;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Parentage;

/** A cohort's offspring grouped by parent and by pair of parents. Mothers and fathers are numbered in one series. */
final class Matings {
    private final Parentage parentage;
    private final int firstFather;
    private final int parents;
    private final Map<Couple, Integer> sizes = new LinkedHashMap<>();

    /** Two parents, the lower number first; they are equal for selfing, and the first may be unknown. */
    record Couple(int first, int second) {
        boolean has(int parent) {
            return first == parent || second == parent;
        }

        boolean isTwoKnownParents() {
            return first != Parentage.UNKNOWN && first != second;
        }
    }

    Matings(Parentage parentage, Breeding breeding) {
        this.parentage = parentage;
        this.firstFather = breeding.pools() == 1
                ? 0
                : 1
                        + IntStream.range(0, parentage.offspring())
                                .map(parentage::mother)
                                .max()
                                .orElse(0);
        IntStream.range(0, parentage.offspring()).forEach(i -> sizes.merge(coupleOf(i), 1, Integer::sum));
        this.parents =
                1 + sizes.keySet().stream().mapToInt(Couple::second).max().orElse(0);
    }

    int parents() {
        return parents;
    }

    int poolOf(int parent) {
        return firstFather > 0 && parent >= firstFather ? 1 : 0;
    }

    /** Returns the number of sampled offspring of each couple. */
    Map<Couple, Integer> sizes() {
        return sizes;
    }

    Parentage without(Predicate<Couple> omitted) {
        return parentage.select(IntStream.range(0, parentage.offspring())
                .filter(i -> !omitted.test(coupleOf(i)))
                .toArray());
    }

    private Couple coupleOf(int offspring) {
        int mother = parentage.mother(offspring);
        int father = parentage.father(offspring) == Parentage.UNKNOWN
                ? Parentage.UNKNOWN
                : firstFather + parentage.father(offspring);
        return new Couple(Math.min(mother, father), Math.max(mother, father));
    }
}
