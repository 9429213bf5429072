package org.kinne.estimate.ckmr;

import java.util.List;
import org.kinne.demography.VarianceLaw;

/**
 * What is assumed of the rates of one sex.
 *
 * @param survival one for each age but the last
 * @param fecundity one for each age
 * @param spread the parameter of the variance law
 * @param matingLead the years from mating to birth
 */
public record SexRates(List<Rate> survival, List<Rate> fecundity, VarianceLaw law, Rate spread, int matingLead) {
    public SexRates {
        survival = List.copyOf(survival);
        fecundity = List.copyOf(fecundity);
    }
}
