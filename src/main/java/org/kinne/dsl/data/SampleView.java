package org.kinne.dsl.data;

import java.util.function.Function;
import org.kinne.core.BadInputException;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;
import org.kinne.demography.Recaptures;
import org.kinne.demography.closekin.KinCounts;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Cohort;

/** A sample as a script sees it. */
public class SampleView {
    private final Sample sample;

    SampleView(Sample sample) {
        this.sample = sample;
    }

    public static SampleView of(Sample sample) {
        if (sample instanceof Cohort cohort) {
            return new CohortSample(cohort, false);
        }
        if (sample instanceof Recaptures recaptures) {
            return new RecaptureSample(recaptures);
        }
        if (sample instanceof KinCounts counts) {
            return new CloseKinSample(counts);
        }
        if (sample instanceof KinSurvey survey) {
            return new CloseKinSample(survey);
        }
        return sample instanceof Observations observations
                ? new MeasurementSample(observations)
                : new SampleView(sample);
    }

    /** Returns the Java record behind this view. */
    public Sample getData() {
        return sample;
    }

    /** Returns what a bare number from this kind of sample estimates. */
    String usualQuantity() {
        throw new BadInputException("Say which quantity this is: return a map such as [shape: ...].");
    }

    /** Applies a script's statistic to this sample. */
    Findings apply(Function<SampleView, Findings> statistic) {
        return statistic.apply(this);
    }
}
