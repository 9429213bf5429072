package org.kinne.estimate.ckmr;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Sex;
import org.kinne.demography.VarianceLaw;

/** The model at one set of rates: its population, and the probabilities of its pairs. */
record ModelState(RateValues rates, Projection projection, PairProbabilities probabilities) {
    /** Something that is reported, and the scale on which its interval is made. */
    record Quantity(String name, Gradient value, Link link, boolean isRate) {
        Gradient linked() {
            return link.apply(value);
        }
    }

    /** Returns the sizes and life-table figures of one year, and then the estimated rates. */
    List<Quantity> quantities(int year) {
        LifeTable table = projection.table();
        List<Quantity> quantities = new ArrayList<>();
        table.summary((sex, age) -> projection.count(sex, age, year))
                .forEach((name, value) -> quantities.add(new Quantity(name, value, Link.LOG, false)));
        Vitals vitals = rates.vitals();
        for (Unknown unknown : rates.unknowns().values()) {
            Rate rate = unknown.rate();
            int sire = vitals.females().fecundity().contains(rate)
                    ? -1
                    : vitals.of(Sex.MALE).fecundity().indexOf(rate);
            Gradient value = sire < 0 ? rates.of(rate) : table.of(Sex.MALE).fecundity(vitals.firstAge() + sire);
            boolean shape = rate.name().startsWith(VarianceLaw.NEGATIVE_BINOMIAL.parameter());
            quantities.add(new Quantity(rate.name(), value, shape ? Link.SHAPE : unknown.link(), true));
        }
        return quantities;
    }
}
