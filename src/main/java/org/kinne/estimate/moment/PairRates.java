package org.kinne.estimate.moment;

import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Sibships;
import org.kinne.numerics.PoissonLimits;

/** The chances of kinship that counts of pairs estimate, with the limits that treat each count as Poisson. */
final class PairRates {
    static final String INDEPENDENT_PAIRS = "the interval assumes independent pairs";

    private PairRates() {}

    /** Returns the true share of pairs among the comparisons. */
    static Bounded share(long pairs, double comparisons, CallErrors errors, double level) {
        if (comparisons == 0) {
            return Bounded.UNDEFINED;
        }
        PoissonLimits limits = PoissonLimits.at(level);
        double count = (double) pairs;
        return errors.trueShare(
                new Bounded(count / comparisons, limits.lower(count) / comparisons, limits.upper(count) / comparisons));
    }

    /** Returns p_2 of one pool. */
    static Bounded siblings(Sibships pool, CallErrors errors, double level) {
        return share(pool.pairs(), (double) pool.comparisons(), errors, level);
    }

    /**
     * Returns 1/Ne, the weighted sum of each pool's p_2. The limits are Fay and Feuer's for a weighted sum of Poisson
     * counts, which are Garwood's for the total count when a pair weighs the same in both pools.
     */
    static Bounded inverseNe(Cohort cohort, CallErrors errors, double level) {
        Breeding breeding = cohort.breeding();
        if (breeding.pools() == 1) {
            return siblings(cohort.pools().get(0), errors, level).times(breeding.weight(0));
        }
        double totalWeight = breeding.weight(0) + breeding.weight(1);
        double mean = 0;
        double variance = 0;
        double heaviest = 0;
        for (int i = 0; i < 2; i++) {
            Sibships pool = cohort.pools().get(i);
            if (pool.comparisons() == 0) {
                return Bounded.UNDEFINED;
            }
            double perPair = breeding.weight(i) / totalWeight / (double) pool.comparisons();
            mean += perPair * (double) pool.pairs();
            variance += perPair * perPair * (double) pool.pairs();
            heaviest = Math.max(heaviest, perPair);
        }
        PoissonLimits limits = PoissonLimits.at(level);
        double lower = mean == 0 ? 0 : variance / mean * limits.lower(mean * mean / variance);
        double upperScale = (variance + heaviest * heaviest) / (mean + heaviest);
        double upper = upperScale * limits.upper((mean + heaviest) / upperScale - 1);
        return errors.trueShare(new Bounded(mean, lower, upper)).times(totalWeight);
    }

    /** Returns Akita's (Y_2 + 1) / (C(n,2) + 1), counting no fewer pairs than false calls alone would give. */
    static double akitaShare(Sibships pool, CallErrors errors) {
        double comparisons = (double) pool.comparisons();
        double pairs = Math.max((double) pool.pairs(), errors.spurious() * comparisons);
        return comparisons == 0 ? Double.NaN : errors.trueShare((pairs + 1) / (comparisons + 1));
    }

    /** Returns 1/Ne from Akita's share in each pool. */
    static double akitaInverseNe(Cohort cohort, CallErrors errors) {
        double sum = 0;
        for (int i = 0; i < cohort.pools().size(); i++) {
            sum += cohort.breeding().weight(i) * akitaShare(cohort.pools().get(i), errors);
        }
        return sum;
    }
}
