package org.kinne.estimate.moment;

import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;

/** Each parent's sampled offspring, in one numbering for both sexes. A selfed offspring counts once. */
final class ParentTally {
    private final Parentage parentage;
    private final int firstFather;
    private final int[] offspring;
    private final int[] selfed;

    ParentTally(Parentage parentage, boolean monoecious) {
        this.parentage = parentage;
        int parents = 0;
        for (int i = 0; i < parentage.offspring(); i++) {
            parents = Math.max(parents, Math.max(parentage.mother(i), parentage.father(i)) + 1);
        }
        firstFather = monoecious ? 0 : parents;
        offspring = new int[firstFather + parents];
        selfed = new int[offspring.length];
        for (int i = 0; i < parentage.offspring(); i++) {
            for (int parent : parentsOf(i)) {
                offspring[parent]++;
            }
            if (isSelfed(i)) {
                selfed[parentage.mother(i)]++;
            }
        }
    }

    int parents() {
        return offspring.length;
    }

    int offspringOf(int parent) {
        return offspring[parent];
    }

    int selfedOf(int parent) {
        return selfed[parent];
    }

    FamilySizes families() {
        return FamilySizes.of(offspring);
    }

    /** Returns the distinct known parents of one offspring: none, one or two. */
    int[] parentsOf(int child) {
        int mother = parentage.mother(child);
        int father = parentage.father(child);
        if (father == Parentage.UNKNOWN || isSelfed(child)) {
            return mother == Parentage.UNKNOWN ? new int[0] : new int[] {mother};
        }
        return mother == Parentage.UNKNOWN
                ? new int[] {firstFather + father}
                : new int[] {mother, firstFather + father};
    }

    private boolean isSelfed(int child) {
        int mother = parentage.mother(child);
        return firstFather == 0 && mother != Parentage.UNKNOWN && mother == parentage.father(child);
    }
}
