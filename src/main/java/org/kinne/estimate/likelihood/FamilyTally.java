package org.kinne.estimate.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.Sibships;

/**
 * A pool's families as the units of evidence on its chance of sibship p, with no law assumed for their sizes. The pairs
 * of a family come or go together, so the variance of ln p is the sum of squares of each unit's influence on it.
 */
final class FamilyTally {
    // These constants were chosen by simulation: see validation/intervals.
    /** One more family exceeds the largest seen by at least this factor, for heavy tails. */
    private static final double BEYOND_LARGEST = 1.25;
    /** It has at least this many members. */
    private static final double LEAST_MEMBERS = 2.5;
    /** And this many more for each sibling of the average offspring, for cohorts of a few large families. */
    private static final double MEMBERS_PER_SIBLING = 3.75;
    /** A dominant parent's family might have had this many members more than the largest seen. */
    private static final double DOMINANT_EXCESS = 3;
    /** The part of such a family that is added. */
    private static final double DOMINANT_WEIGHT = 1.0 / 6;
    /** The part of a pair on which the lower limit of p rests; Jeffreys's prior would add a half. */
    private static final double STRAY_PAIR = 2.0 / 3;
    /** How many members of its largest family a sample may have missed by chance. */
    private static final double MISSED_MEMBERS = 2;

    /**
     * Families that are alike.
     *
     * @param links their size, where a selfed offspring counts twice
     */
    private record Kind(double count, double links, double selfed) {
        double pairs() {
            return links * (links - 1) / 2 - selfed;
        }
    }

    private final Sibships pool;
    private final List<Kind> kinds;
    private final Kind largest;

    private FamilyTally(Sibships pool, List<Kind> kinds) {
        this.pool = pool;
        this.kinds = kinds;
        this.largest =
                kinds.stream().max(Comparator.comparingDouble(Kind::links)).orElse(new Kind(0, 1, 0));
    }

    static FamilyTally of(Cohort cohort, Sibships pool) {
        List<Kind> kinds = new ArrayList<>();
        Parentage parentage = cohort.parentage();
        if (cohort.breeding() == Breeding.MONOECIOUS && parentage != null) {
            int[] links = Dependence.links(parentage);
            int[] selfed = Dependence.selfed(parentage);
            Map<Kind, Integer> counts =
                    new TreeMap<>(Comparator.comparingDouble(Kind::links).thenComparingDouble(Kind::selfed));
            for (int parent = 0; parent < links.length; parent++) {
                if (links[parent] > 0) {
                    counts.merge(new Kind(1, links[parent], selfed[parent]), 1, Integer::sum);
                }
            }
            counts.forEach((kind, count) -> kinds.add(new Kind(count, kind.links(), kind.selfed())));
        } else {
            FamilySizes families = pool.requireFamilies();
            for (int k = 0; k < families.distinctSizes(); k++) {
                kinds.add(new Kind(families.countAt(k), families.sizeAt(k), 0));
            }
        }
        return new FamilyTally(pool, kinds);
    }

    /** Returns the process's p for its lower limit: with part of a pair added. */
    PairChance expectedLow(double weight) {
        return overFamilies(kinds, weight * STRAY_PAIR);
    }

    /**
     * Returns the process's p for its upper limit. Most samples lack the rare large families that hold much of p, and
     * then understate its variance as well, so one more family is added, larger than any seen.
     */
    PairChance withLargerFamily(double weight) {
        double meanSiblings = 2.0 * pool.pairs() / pool.offspring();
        double size = Math.max(BEYOND_LARGEST * largest.links(), LEAST_MEMBERS + MEMBERS_PER_SIBLING * meanSiblings);
        return overFamilies(with(new Kind(weight, size, 0)), 0);
    }

    /** Returns the same if a dominant parent was sampled too seldom to stand out, which matters with few pairs. */
    PairChance withDominantParent(double weight) {
        double size = Math.max(2, largest.links()) + DOMINANT_EXCESS;
        return overFamilies(with(new Kind(weight * DOMINANT_WEIGHT, size, 0)), 0);
    }

    /** Returns the cohort's own p for its lower limit: with half a pair and one unrelated offspring added. */
    PairChance realisedLow(double weight, double unsampled) {
        return overOffspring(with(new Kind(weight * unsampled, 1, 0)), weight * unsampled / 2, unsampled);
    }

    /** Returns the cohort's own p for its upper limit: with its largest family grown. */
    PairChance realisedHigh(double weight, double unsampled) {
        double grown = largest.links() + weight * unsampled * MISSED_MEMBERS * linksPerOffspring();
        List<Kind> changed = with(new Kind(1, grown, largest.selfed()));
        changed.add(new Kind(-1, largest.links(), largest.selfed()));
        return overOffspring(changed, 0, unsampled);
    }

    /** Takes the families to be drawn anew in each cohort: a Bayesian bootstrap of them, linearised. */
    private PairChance overFamilies(List<Kind> families, double strayPairs) {
        double links = sum(families, Kind::links);
        double pairs = sum(families, Kind::pairs) + strayPairs;
        if (pairs <= 0) {
            return PairChance.ZERO;
        }
        double squares = strayPairs / (pairs * pairs);
        double cubes = squares / pairs;
        for (Kind kind : families) {
            double influence = kind.pairs() / pairs - 2 * kind.links() / links;
            squares += kind.count() * influence * influence;
            cubes += kind.count() * influence * influence * influence;
        }
        double p = chance(pairs, links);
        // The sum of squares lets the number of parents vary like a Poisson count; if it is fixed, 1/N comes off. It
        // may be either, so that term is kept, but only up to the size of the rest.
        double fixed = Math.max(squares - 1 / parents(), (1 - p) / pairs);
        return new PairChance(1, Math.max(fixed, Math.min(squares, 2 * fixed)), 2 * cubes).times(p);
    }

    /** Takes the cohort as given and its offspring as sampled: the variance of a U-statistic in a finite population. */
    private PairChance overOffspring(List<Kind> families, double strayPairs, double unsampled) {
        double links = sum(families, Kind::links);
        double pairs = sum(families, Kind::pairs) + strayPairs;
        if (pairs <= 0) {
            return PairChance.ZERO;
        }
        double p = chance(pairs, links);
        double repeats = linksPerOffspring();
        double bySiblings = 4 * sum(families, kind -> kind.pairs() * kind.pairs() / kind.links())
                + 2 * strayPairs
                - 4 * pairs * pairs / links;
        double byPairs = unsampled * repeats * pairs * (1 - p);
        double variance = unsampled * repeats * Math.max(bySiblings - byPairs, byPairs);
        return new PairChance(1, variance / (pairs * pairs), 0).times(p);
    }

    private double chance(double pairs, double links) {
        double withinOffspring = Sibships.pairsAmong(pool.offspring()) - pool.comparisons();
        return Math.min(1, pairs / (links * (links - 1) / 2 - withinOffspring));
    }

    /** Returns Chao's estimate of the number of parents, and half a parent more for when all seem to be seen. */
    private double parents() {
        double once = sum(kinds, kind -> kind.links() - kind.selfed() == 1 ? 1 : 0);
        double twice = sum(kinds, kind -> kind.links() - kind.selfed() == 2 ? 1 : 0);
        return sum(kinds, kind -> 1) + once * once / (2 * (twice + 1)) + 0.5;
    }

    /** Returns the links that come with a random link: 1 without selfing, and 2 with nothing else. */
    private double linksPerOffspring() {
        return 1 + 2 * sum(kinds, Kind::selfed) / pool.offspring();
    }

    private List<Kind> with(Kind extra) {
        List<Kind> longer = new ArrayList<>(kinds);
        longer.add(extra);
        return longer;
    }

    private static double sum(List<Kind> families, ToDoubleFunction<Kind> value) {
        double sum = 0;
        for (Kind kind : families) {
            sum += kind.count() * value.applyAsDouble(kind);
        }
        return sum;
    }
}
