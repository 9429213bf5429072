package org.kinne.simulate.cohort;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Sibships;

/** Each mother mates a fixed number of times, with males drawn independently, and each offspring is of one mating. */
record FewMates(long mothers, Reproduction males, int mates) implements Mating {
    /** With fewer matings than this, which males they fell to matters even in a very large cohort. */
    private static final long MANY_MATINGS = 100_000;

    @Override
    public Fathers start(Lottery mothersLottery, int offspring, UniformRandomProvider random) {
        return new Matings(mothersLottery, males.start(offspring, random), offspring);
    }

    @Override
    public double sibChance(double maternal, UniformRandomProvider random) {
        return paternal(maternal, males.sibChance(random));
    }

    /** Two offspring share a father if they are of one mating, or if their matings fell to one male. */
    private double paternal(double maternal, double sameMale) {
        double sameMating = maternal / mates;
        return sameMating + (1 - sameMating) * sameMale;
    }

    @Override
    public Map<String, Double> parameters(Map<String, Double> maternal) {
        return Map.of();
    }

    private final class Matings implements Fathers {
        private final Lottery mothersLottery;
        private final Lottery malesLottery;
        private final Labels matings;
        private int[] fatherOf;

        Matings(Lottery mothersLottery, Lottery malesLottery, int expected) {
            this.mothersLottery = mothersLottery;
            this.malesLottery = malesLottery;
            matings = new Labels(expected);
            fatherOf = new int[expected];
        }

        @Override
        public int of(int mother, UniformRandomProvider random) {
            int known = matings.count();
            int mating = matings.of((long) mother * mates + random.nextInt(mates));
            if (mating == known) {
                if (mating == fatherOf.length) {
                    fatherOf = Arrays.copyOf(fatherOf, 2 * mating);
                }
                fatherOf[mating] = malesLottery.next(random);
            }
            return fatherOf[mating];
        }

        @Override
        public double drawSibChance(double maternal, UniformRandomProvider random) {
            if (mothers * mates >= MANY_MATINGS) {
                return paternal(maternal, malesLottery.drawSibChance(random));
            }
            int[] sizes = new int[(int) mothers * mates];
            for (int i = 0; i < Truths.LARGEST_COUNTED_COHORT; i++) {
                sizes[of(mothersLottery.next(random), random)]++;
            }
            Sibships fathers = Sibships.of(FamilySizes.of(sizes));
            return (double) fathers.pairs() / (double) fathers.comparisons();
        }
    }
}
