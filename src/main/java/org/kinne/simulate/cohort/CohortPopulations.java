package org.kinne.simulate.cohort;

import java.util.List;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.PopulationType;

/** Registers the populations of this package. */
public final class CohortPopulations implements PopulationProvider {
    @Override
    public List<PopulationType> populations() {
        return List.of(
                OneSexModels.WRIGHT_FISHER,
                OneSexModels.DOMINANT_PARENT,
                OneSexModels.DOMINANT_GROUP,
                NegativeBinomialModel.TYPE,
                OneSexModels.LOG_NORMAL,
                OneSexModels.PARETO,
                OneSexModels.WEIGHTED,
                OneSexModels.EQUALISED,
                TwoParentModels.TWO_SEX,
                TwoParentModels.MONOECIOUS);
    }
}
