package org.kinne.estimate.likelihood;

import org.kinne.core.Option;
import org.kinne.kinship.FamilySizes;

/** A range of the skew u, which is 1 / (1 + shape) when parents' fecundities follow a gamma law. */
enum FamilyModel {
    WRIGHT_FISHER(0, 0),
    NEGATIVE_BINOMIAL(0, 1),
    GENERAL(0, Double.POSITIVE_INFINITY),
    EQUALISED(-1, 0);

    static final Option<FamilyModel> OPTION = Option.choice(
                    "model",
                    "How family sizes vary: wright-fisher (Poisson, skew 0), negative-binomial (skew 0 to 1), general"
                            + " (skew 0 and up) or equalised (less than Poisson, skew below 0).",
                    FamilyModel.class)
            .withDefault(GENERAL);

    final double lowestSkew;
    final double highestSkew;

    FamilyModel(double lowestSkew, double highestSkew) {
        this.lowestSkew = lowestSkew;
        this.highestSkew = highestSkew;
    }

    /** Returns the lowest skew that allows these families: with k offspring for each parent it is -1 / (k - 1). */
    double lowestSkewFor(FamilySizes families) {
        return Math.max(lowestSkew, -1.0 / Math.max(1, families.largest() - 1));
    }
}
