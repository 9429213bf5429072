package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Schedule;
import org.kinne.demography.Sex;

/** The numbers at age in every year: each cohort is the females' offspring of its year, and dwindles by the life table. */
final class Projection {
    private final LifeTable table;
    private final int firstYear;
    private final int earliestCohort;
    /** One sex's half of each cohort, at the first age. */
    private final List<Gradient> recruits = new ArrayList<>();
    /** By sex, year and age: b / sum N b, the chance that one given animal is a newborn's parent. */
    private final Gradient[][][] shares;
    /** The same times the animals of that age. */
    private final Gradient[][][] ageShares;

    /** Starts with {@code abundance} animals, in proportion to l_a, or to l_a lambda^-a for a stable start. */
    Projection(LifeTable table, Gradient abundance, boolean stableStart, int firstYear, int lastYear) {
        this.table = table;
        this.firstYear = firstYear;
        int lastAge = table.of(Sex.FEMALE).lastAge();
        this.earliestCohort = firstYear - lastAge;
        Gradient logGrowth = table.logGrowth().multiply(stableStart ? 1 : 0);
        Gradient total = table.of(Sex.FEMALE)
                .sum(age -> table.of(Sex.FEMALE)
                        .survivorship(age)
                        .add(table.of(Sex.MALE).survivorship(age))
                        .multiply(logGrowth.multiply(-age).exp()));
        if (table.of(Sex.FEMALE).firstAge() == 0) {
            // Age 0 holds the first year's own births, which need not be in that proportion.
            total = total.add(
                    table.of(Sex.FEMALE).replacement(logGrowth).subtract(1).multiply(2));
        }
        for (int age = lastAge; age >= 1; age--) {
            recruits.add(
                    abundance.divide(total).multiply(logGrowth.multiply(-age).exp()));
        }
        shares = new Gradient[2][lastYear - firstYear + 1][lastAge + 1];
        ageShares = new Gradient[2][lastYear - firstYear + 1][lastAge + 1];
        for (int year = firstYear; year <= lastYear; year++) {
            recruits.add(breed(Sex.FEMALE, year).divide(2));
            if (table.isBySex()) {
                breed(Sex.MALE, year);
            }
        }
    }

    /** Fills in the shares of one sex and year, and returns its offspring. */
    private Gradient breed(Sex sex, int year) {
        Schedule rates = table.of(sex);
        Gradient[] ofAge = ageShares[index(sex)][year - firstYear];
        Gradient total = table.logGrowth().newInstance(0);
        for (int age = 1; age <= rates.lastAge(); age++) {
            if (rates.breedsAt(age)) {
                ofAge[age] = count(sex, age, year).multiply(rates.fecundity(age));
                total = total.add(ofAge[age]);
            }
        }
        Gradient each = total.reciprocal();
        for (int age = 1; age <= rates.lastAge(); age++) {
            if (rates.breedsAt(age)) {
                ofAge[age] = ofAge[age].multiply(each);
                shares[index(sex)][year - firstYear][age] = rates.fecundity(age).multiply(each);
            }
        }
        return total;
    }

    LifeTable table() {
        return table;
    }

    Gradient count(Sex sex, int age, int year) {
        return recruits(year - age).multiply(table.of(sex).survivorship(age));
    }

    /** Returns the animals of one sex that are born in a year and reach the first age. */
    Gradient recruits(int born) {
        return recruits.get(born - earliestCohort);
    }

    /** Returns the chance that one given living animal of a breeding age is the parent, of its sex, of a newborn. */
    Gradient share(Sex sex, int age, int matingYear) {
        return shares[index(sex)][matingYear - firstYear][age];
    }

    /** Returns the chance that a newborn's parent of one sex has this breeding age. */
    Gradient ageShare(Sex sex, int age, int matingYear) {
        return ageShares[index(sex)][matingYear - firstYear][age];
    }

    private int index(Sex sex) {
        return table.isBySex() ? sex.index() : 0;
    }
}
