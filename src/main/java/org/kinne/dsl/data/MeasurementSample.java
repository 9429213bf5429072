package org.kinne.dsl.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kinne.demography.Observations;

/** Independent measurements or counts. */
public final class MeasurementSample extends SampleView {
    private final Observations observations;

    MeasurementSample(Observations observations) {
        super(observations);
        this.observations = observations;
    }

    public int getSize() {
        return observations.size();
    }

    /** Returns the values in ascending order. */
    public List<Double> getValues() {
        return observations.ascending().boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    public double getMean() {
        return observations.mean();
    }

    /** Returns the variance with divisor n. */
    public double getVariance() {
        return observations.variance();
    }
}
