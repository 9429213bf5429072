package org.kinne.study;

import org.kinne.core.Registry;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.PopulationType;

/** Everything that a study can name: built in, installed, or defined by scripts. */
public record Catalog(
        Registry<EstimatorType> estimators, Registry<PopulationType> populations, Registry<Measure> measures) {
    public static Catalog discover() {
        return new Catalog(EstimatorProvider.discover(), PopulationProvider.discover(), MeasureProvider.discover());
    }
}
