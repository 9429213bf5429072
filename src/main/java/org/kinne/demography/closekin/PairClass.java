package org.kinne.demography.closekin;

import org.kinne.demography.Sex;

/**
 * What the probability of a kin pair depends on. Sibs have an unknown {@code side} when either parent counts; a parent
 * and its offspring always have.
 */
public record PairClass(Kinship kinship, Animal older, int youngerBorn, Sex side) {
    /** Returns a class of sibs, for which it does not matter when the older was sampled or what its sex is. */
    public static PairClass sibs(int olderBorn, int youngerBorn, Sex side) {
        return new PairClass(
                olderBorn == youngerBorn ? Kinship.SAME_COHORT : Kinship.HALF_SIB,
                new Animal(olderBorn, olderBorn, Sex.UNKNOWN),
                youngerBorn,
                side);
    }

    /** Returns the years between the two births. */
    public int gap() {
        return youngerBorn - older.born();
    }
}
