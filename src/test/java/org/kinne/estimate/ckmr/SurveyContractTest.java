package org.kinne.estimate.ckmr;

import java.util.Map;
import org.kinne.core.Sample;
import org.kinne.estimate.EstimatorContract;
import org.kinne.testing.Surveys;

class SurveyContractTest extends EstimatorContract {
    @Override
    protected Map<String, Map<String, ? extends Sample>> samplesByKind() {
        String sample = "sampling-years: 2, per-year: 100";
        return Map.of(
                "one age",
                Map.of(
                        "many pairs", Surveys.survey("fecundity: [2], shape: 1, cohort-size: 500", sample),
                        "no pairs", Surveys.survey("fecundity: [2], cohort-size: 10000000", sample),
                        "extinct", Surveys.survey("fecundity: [2], growth: 0.5, cohort-size: 2", sample)));
    }
}
