package org.kinne.simulate.classical;

import java.util.List;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.PopulationType;

/** Registers the populations of this package. */
public final class ClassicalPopulations implements PopulationProvider {
    @Override
    public List<PopulationType> populations() {
        return List.of(MarkRecapture.TYPE, DistributionDraws.GAMMA, DistributionDraws.COUNTS);
    }
}
