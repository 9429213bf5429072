package org.kinne.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.Sibships;

/**
 * One pool of parents, ready for the partition likelihood.
 *
 * @param name "mothers" or "fathers" when the cohort has two pools, else empty
 * @param families the partition, in which a selfed offspring counts once
 * @param weight the power to which the likelihood is raised: below 1 where both parents are in the pool and repeat
 *     each other's evidence
 * @param adults null unless sampled adults say something about N
 */
record Pool(
        String name,
        Sibships sibships,
        FamilySizes families,
        double weight,
        @Nullable AdultMatches adults) {
    static final String TOO_FEW = "fewer than two offspring have a known parent";

    static List<Pool> of(Cohort cohort, double dependence) {
        Sibships first = cohort.pools().get(0);
        if (cohort.pools().size() == 2) {
            return List.of(of("mothers", first), of("fathers", cohort.pools().get(1)));
        }
        Parentage parentage = cohort.parentage();
        if (cohort.breeding() != Breeding.MONOECIOUS || parentage == null) {
            return List.of(of("", first));
        }
        int[] sizes = Dependence.links(parentage);
        int[] selfed = Dependence.selfed(parentage);
        Arrays.setAll(sizes, parent -> sizes[parent] - selfed[parent]);
        FamilySizes families = FamilySizes.of(sizes);
        // Kish's design effect, for links of weight 2 among links of weight 1; a pair has two links.
        double links = Math.max(1, first.offspring());
        double kish = Math.max(
                1, families.offspring() * (links + 2 * Arrays.stream(selfed).sum()) / (links * links));
        return List.of(new Pool("", first, families, 1 / ((1 + dependence) * kish * kish), AdultMatches.of(first)));
    }

    private static Pool of(String name, Sibships sibships) {
        return new Pool(name, sibships, sibships.requireFamilies(), 1, AdultMatches.of(sibships));
    }

    boolean isTooSmall() {
        return sibships.comparisons() == 0;
    }

    /** Returns whether adults were sampled, even if they say nothing. */
    boolean hasAdults() {
        return sibships.adults() != null;
    }

    /** Returns whether N is the number of parents that Ne and the skew imply, and not a parameter of its own. */
    boolean tiesAdults(FamilyModel model) {
        return model == FamilyModel.NEGATIVE_BINOMIAL && adults != null && families.families() > 1 && !isTooSmall();
    }

    /** Returns the name of a quantity of this pool alone, such as {@code skew_mothers}. */
    String label(String quantity) {
        return name.isEmpty() ? quantity : quantity + "_" + name;
    }

    /** Returns the words for this pool's families in a sentence. */
    String familiesInWords() {
        return name.isEmpty() ? "family sizes" : "family sizes of " + name;
    }

    Limits tooFew() {
        return Limits.undefined(name.isEmpty() ? TOO_FEW : "for " + name + ", " + TOO_FEW);
    }
}
