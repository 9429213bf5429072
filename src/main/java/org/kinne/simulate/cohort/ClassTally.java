package org.kinne.simulate.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;

/** A faster {@link ClassLottery} for a few classes with shares, which deals offspring to the classes in bulk. */
final class ClassTally implements Tally {
    private final ParentClasses classes;
    private final long cohortSize;
    private final Lottery[] lotteries;

    ClassTally(ParentClasses classes, long cohortSize, int expectedDraws) {
        this.classes = classes;
        this.cohortSize = cohortSize;
        lotteries = new Lottery[classes.count()];
        Arrays.setAll(lotteries, i -> new UrnLottery(classes.urn(i), cohortSize, expectedDraws / classes.count()));
    }

    @Override
    public void draw(int count, UniformRandomProvider random) {
        int left = count;
        for (int i = lotteries.length - 1; left > 0; i--) {
            int dealt = (int) Variates.binomial(left, classes.shareAmongFirst(i), random);
            lotteries[i].draw(dealt, random);
            left -= dealt;
        }
    }

    @Override
    public FamilySizes familySizes() {
        int families = 0;
        for (Lottery lottery : lotteries) {
            families += lottery.families();
        }
        int[] sizes = new int[families];
        for (Lottery lottery : lotteries) {
            for (int family = 0; family < lottery.families(); family++) {
                sizes[--families] = lottery.size(family);
            }
        }
        return FamilySizes.of(sizes);
    }

    @Override
    public long cohortSize() {
        return cohortSize;
    }

    @Override
    public double drawSibChance(UniformRandomProvider random) {
        return classes.sibChance(index -> lotteries[index].drawSibChance(random));
    }
}
