package org.kinne.simulate.age;

import java.util.List;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.PopulationType;

/** Registers the populations of this package. */
public final class AgeStructuredPopulations implements PopulationProvider {
    @Override
    public List<PopulationType> populations() {
        return List.of(AgeStructured.TYPE);
    }
}
