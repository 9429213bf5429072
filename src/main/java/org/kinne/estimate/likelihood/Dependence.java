package org.kinne.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.Sibships;

/** How far the families through an offspring's two parents repeat each other, as they do under monogamy. */
final class Dependence {
    private Dependence() {}

    /**
     * Returns the correlation between the evidence from the first and the second parents: the larger of the share of
     * pairs that are full siblings, and the correlation of the two family sizes over offspring. The second sees that a
     * prolific mother makes her few mates prolific too. With no pairs the mating system is unknown, and it is 1.
     */
    static double of(Cohort cohort) {
        boolean pooled = cohort.breeding() == Breeding.MONOECIOUS;
        List<Sibships> pools = cohort.pools();
        if (!pooled && pools.size() == 1) {
            return 0;
        }
        Sibships first = pools.get(0);
        Sibships second = pools.get(pools.size() - 1);
        if (first.pairs() + second.pairs() == 0) {
            return 1;
        }
        double pairs = pooled ? first.pairs() / 2.0 : Math.sqrt((double) first.pairs() * second.pairs());
        double fullSibs = cohort.fullSibPairs();
        double bySizes = 0;
        Parentage parentage = cohort.parentage();
        if (parentage != null) {
            double links =
                    pooled ? first.offspring() / 2.0 : Math.sqrt((double) first.offspring() * second.offspring());
            bySizes = sizeCorrelation(parentage, pooled, links);
            if (pooled) {
                fullSibs -= Arrays.stream(selfed(parentage))
                        .mapToLong(Sibships::pairsAmong)
                        .sum();
            }
        }
        return Math.min(1, Math.max(bySizes, pairs == 0 ? 0 : fullSibs / pairs));
    }

    /** Returns each parent's number of offspring, in either role; a selfed offspring counts twice. */
    static int[] links(Parentage parentage) {
        int[] links = tally(parentage, parentage::mother);
        int[] asFather = tally(parentage, parentage::father);
        Arrays.setAll(links, parent -> links[parent] + asFather[parent]);
        return links;
    }

    static int[] selfed(Parentage parentage) {
        return tally(
                parentage, i -> parentage.mother(i) == parentage.father(i) ? parentage.mother(i) : Parentage.UNKNOWN);
    }

    /** Returns Pearson's correlation over offspring with two known parents, times their share of all {@code links}. */
    private static double sizeCorrelation(Parentage parentage, boolean pooled, double links) {
        int[] first = pooled ? links(parentage) : tally(parentage, parentage::mother);
        int[] second = pooled ? first : tally(parentage, parentage::father);
        Comoments sizes = new Comoments();
        int complete = 0;
        for (int i = 0; i < parentage.offspring(); i++) {
            int mother = parentage.mother(i);
            int father = parentage.father(i);
            if (mother != Parentage.UNKNOWN && father != Parentage.UNKNOWN && !(pooled && mother == father)) {
                complete++;
                sizes.add(first[mother], second[father]);
                if (pooled) {
                    sizes.add(second[father], first[mother]);
                }
            }
        }
        return complete == 0 ? 0 : sizes.correlation() * complete / links;
    }

    private static int[] tally(Parentage parentage, IntUnaryOperator parentOf) {
        int highest = Parentage.UNKNOWN;
        for (int i = 0; i < parentage.offspring(); i++) {
            highest = Math.max(highest, Math.max(parentage.mother(i), parentage.father(i)));
        }
        int[] sizes = new int[highest + 1];
        for (int i = 0; i < parentage.offspring(); i++) {
            int parent = parentOf.applyAsInt(i);
            if (parent != Parentage.UNKNOWN) {
                sizes[parent]++;
            }
        }
        return sizes;
    }

    /** Sums of whole numbers, which are exact and so do not depend on the order of the offspring. */
    private static final class Comoments {
        private long count;
        private long sumX;
        private long sumY;
        private double squaresX;
        private double squaresY;
        private double products;

        void add(long x, long y) {
            count++;
            sumX += x;
            sumY += y;
            squaresX += (double) (x * x);
            squaresY += (double) (y * y);
            products += (double) (x * y);
        }

        double correlation() {
            double covariance = products - (double) sumX * sumY / count;
            double variances = (squaresX - (double) sumX * sumX / count) * (squaresY - (double) sumY * sumY / count);
            return covariance > 0 && variances > 0 ? covariance / Math.sqrt(variances) : 0;
        }
    }
}
