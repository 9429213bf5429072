package org.kinne.estimate.resampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Sample;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.Sibships;

/**
 * The families of a cohort. Offspring will not do as units: one drawn twice is its own sibling, and siblings are not
 * independent. How many families a sample holds is itself random, so changes are measured from the estimate and not
 * from their own mean, and the bootstrap repeats each family a Poisson number of times.
 */
final class Families implements Units {
    private static final int FEW_PAIRS = 5;

    private final Cohort cohort;
    private final @Nullable Matings matings;
    private final List<Family> families = new ArrayList<>();

    /** One parent's offspring, counted once for each role that the parent has in them. */
    private static final class Family {
        final int pool;
        int size;
        long selfed;
        double fullSibPairs;
        /** The family of the main mate, which is repeated along with this one. */
        int partner = -1;

        Family(int pool, int size) {
            this.pool = pool;
            this.size = size;
        }

        long pairs() {
            return Sibships.pairsAmong(size) - selfed;
        }
    }

    Families(Cohort cohort) {
        this.cohort = cohort;
        Parentage parentage = cohort.parentage();
        if (!cohort.hasFamilies() || (parentage == null && cohort.fullSibPairs() > 0)) {
            throw new BadInputException("Resampling needs each offspring's family, and not just counts of pairs.");
        }
        matings = parentage == null ? null : new Matings(parentage, cohort.breeding());
        if (matings != null) {
            addParents(matings);
            return;
        }
        for (int pool = 0; pool < cohort.pools().size(); pool++) {
            for (int size : cohort.pools().get(pool).requireFamilies().toArray()) {
                families.add(new Family(pool, size));
            }
        }
    }

    /** Couples become partners from the largest down, so under monogamy the two sexes are resampled as one. */
    private void addParents(Matings known) {
        IntStream.range(0, known.parents()).forEach(parent -> families.add(new Family(known.poolOf(parent), 0)));
        known.sizes().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEachOrdered(entry -> addCouple(entry.getKey(), entry.getValue()));
    }

    private void addCouple(Matings.Couple couple, int size) {
        if (couple.second() == Parentage.UNKNOWN) {
            return;
        }
        Family second = families.get(couple.second());
        second.size += size;
        if (couple.first() == Parentage.UNKNOWN) {
            return;
        }
        Family first = families.get(couple.first());
        first.size += size;
        first.fullSibPairs += (double) Sibships.pairsAmong(size);
        if (!couple.isTwoKnownParents()) {
            first.selfed += size;
        } else if (first.partner < 0 && second.partner < 0) {
            first.partner = couple.second();
            second.partner = couple.first();
        }
    }

    @Override
    public String name() {
        return "families";
    }

    /** Satterthwaite's 2 (sum d^2)^2 / sum d^4, with d the pairs in a family: few when one family holds most pairs. */
    @Override
    public double freedom() {
        double squares = families.stream()
                .mapToDouble(family -> Math.pow((double) family.pairs(), 2))
                .sum();
        double fourths = families.stream()
                .mapToDouble(family -> Math.pow((double) family.pairs(), 4))
                .sum();
        double pairs = families.stream().mapToDouble(Family::pairs).sum();
        // A full-sib pair is in two families, which are then not two pieces of evidence.
        return pairs == 0
                ? 0
                : 2 * squares * squares / fourths * Math.max(0.5, 1 - (double) cohort.fullSibPairs() / pairs);
    }

    @Override
    public Optional<String> warning() {
        return cohort.pools().stream().mapToLong(Sibships::pairs).sum() < FEW_PAIRS
                ? Optional.of("With fewer than " + FEW_PAIRS
                        + " sibling pairs, a jackknife or bootstrap interval can be too narrow.")
                : Optional.empty();
    }

    /** With two parents each, full sibs are left out with both, so their part of the variance is taken off once. */
    @Override
    public void leaveEachOut(Deletions deletions) {
        if (matings == null) {
            IntStream.range(0, cohort.pools().size()).forEach(pool -> leaveEachSizeOut(pool, deletions));
            return;
        }
        for (int i = 0; i < families.size(); i++) {
            int parent = i;
            if (families.get(parent).size > 0) {
                deletions.accept(Cohort.of(cohort.breeding(), matings.without(couple -> couple.has(parent))), 1);
            }
        }
        for (Matings.Couple couple : matings.sizes().keySet()) {
            if (couple.isTwoKnownParents()) {
                deletions.accept(Cohort.of(cohort.breeding(), matings.without(couple::equals)), -1);
            }
        }
    }

    private void leaveEachSizeOut(int pool, Deletions deletions) {
        FamilySizes all = cohort.pools().get(pool).requireFamilies();
        int[] sizes = all.toArray();
        for (int i = 0; i < sizes.length; i += all.families(sizes[i])) {
            int[] others = sizes.clone();
            others[i] = 0;
            List<Sibships> pools = new ArrayList<>(cohort.pools());
            pools.set(pool, Sibships.of(FamilySizes.of(others)));
            deletions.accept(cohortOf(pools, 0), all.families(sizes[i]));
        }
    }

    /** Each copy of a family has a new parent, so no false siblings arise. */
    @Override
    public Sample resample(UniformRandomProvider random) {
        DiscreteSampler poisson = PoissonSampler.of(random, 1);
        int[] copies = new int[families.size()];
        double fullSibPairs = 0;
        for (int i = 0; i < copies.length; i++) {
            Family family = families.get(i);
            copies[i] = family.partner >= 0 && family.partner < i ? copies[family.partner] : poisson.sample();
            fullSibPairs += copies[i] * family.fullSibPairs;
        }
        return cohortOf(
                IntStream.range(0, cohort.pools().size())
                        .mapToObj(pool -> repeated(pool, copies))
                        .toList(),
                (long) fullSibPairs);
    }

    private Sibships repeated(int pool, int[] copies) {
        int[] counts = new int[cohort.pools().get(pool).requireFamilies().largest() + 1];
        long pairs = 0;
        for (int i = 0; i < copies.length; i++) {
            Family family = families.get(i);
            if (family.pool == pool) {
                counts[family.size] += copies[i];
                pairs += copies[i] * family.pairs();
            }
        }
        FamilySizes sizes = FamilySizes.ofCounts(counts);
        long withinOffspring = cohort.breeding() == Breeding.MONOECIOUS ? sizes.offspring() / 2 : 0;
        return new Sibships(
                sizes.offspring(),
                pairs,
                Math.max(pairs, Sibships.pairsAmong(sizes.offspring()) - withinOffspring),
                sizes,
                null);
    }

    private Cohort cohortOf(List<Sibships> pools, long fullSibPairs) {
        int links = pools.stream().mapToInt(Sibships::offspring).max().orElse(0);
        int offspring = cohort.breeding() == Breeding.MONOECIOUS ? links / 2 : links;
        return new Cohort(cohort.breeding(), offspring, pools, fullSibPairs, null, OptionalLong.empty());
    }
}
