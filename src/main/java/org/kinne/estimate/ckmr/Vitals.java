package org.kinne.estimate.ckmr;

import org.jspecify.annotations.Nullable;
import org.kinne.demography.Sex;

/**
 * What is assumed of the population.
 *
 * @param males null if the sexes are pooled
 * @param abundance the animals of all ages in the model's first year
 * @param mortalityScale the power to which every survival is raised
 * @param fecundityScale a factor on every fecundity
 * @param stableStart whether the first year has the stable age structure, and not the stationary one
 */
public record Vitals(
        int firstAge,
        SexRates females,
        @Nullable SexRates males,
        Rate abundance,
        Rate mortalityScale,
        Rate fecundityScale,
        Rate growth,
        boolean stableStart) {
    public static final String ABUNDANCE = "N_0";
    public static final String MORTALITY_SCALE = "mortality_scale";
    public static final String FECUNDITY_SCALE = "fecundity_scale";

    public int lastAge() {
        return firstAge + females.fecundity().size() - 1;
    }

    public boolean isBySex() {
        return males != null;
    }

    public boolean estimatesVariance() {
        return Sex.BOTH.stream().anyMatch(sex -> !of(sex).spread().isFixed());
    }

    SexRates of(Sex sex) {
        return sex == Sex.MALE && males != null ? males : females;
    }
}
