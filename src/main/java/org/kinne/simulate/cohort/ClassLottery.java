package org.kinne.simulate.cohort;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws each offspring's class, then its parent within the class. Only classes that are drawn cost anything. */
final class ClassLottery extends Lottery {
    private static final int FEW_CLASSES = 64;

    private final ParentClasses classes;
    private final Labels seenClasses;
    private final List<Lottery> lotteries = new ArrayList<>();
    private final Labels seenFamilies;
    private final int drawsPerClass;

    ClassLottery(ParentClasses classes, long cohortSize, int expectedDraws) {
        super(cohortSize, expectedDraws);
        this.classes = classes;
        seenClasses = new Labels(Math.min(classes.count(), expectedDraws));
        seenFamilies = new Labels(expectedDraws);
        drawsPerClass = classes.count() <= FEW_CLASSES ? expectedDraws / classes.count() : 1;
    }

    @Override
    int pick(UniformRandomProvider random) {
        while (true) {
            double point = random.nextDouble() * classes.total();
            int index = classes.classAt(point);
            Lottery within = lotteryOf(index);
            if (!classes.isTaken(point, index, within.drawn())) {
                return seenFamilies.of((long) index << Integer.SIZE | within.next(random));
            }
        }
    }

    private Lottery lotteryOf(int index) {
        int label = seenClasses.of(index);
        if (label == lotteries.size()) {
            lotteries.add(new UrnLottery(classes.urn(index), cohortSize(), drawsPerClass));
        }
        return lotteries.get(label);
    }

    @Override
    public double drawSibChance(UniformRandomProvider random) {
        return classes.sibChance(index -> lotteryOf(index).drawSibChance(random));
    }
}
