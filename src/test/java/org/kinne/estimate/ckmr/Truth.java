package org.kinne.estimate.ckmr;

import java.util.Set;
import java.util.stream.IntStream;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Schedule;
import org.kinne.demography.Sex;
import org.kinne.demography.closekin.KinCount;
import org.kinne.demography.closekin.KinCounts;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.demography.closekin.Kinship;
import org.kinne.demography.closekin.Protocol;
import org.kinne.simulate.Draw;
import org.kinne.simulate.TruthKind;
import org.kinne.testing.Surveys;

/** The close-kin model with every rate fixed at a simulated population's own. */
record Truth(PairLikelihood likelihood, ModelState state) {
    static Truth of(Draw draw) {
        KinSurvey survey = (KinSurvey) draw.sample();
        double size = draw.truth(TruthKind.EXPECTED, Surveys.stream(0)).get("N");
        KinCounts counts = survey.sample()
                .tally(survey.lifeTable().isBySex(), survey.protocol().grandparents());
        return of(survey, counts, survey.protocol(), size);
    }

    /** Takes {@code size} as the number of animals in the survey's report year. */
    static Truth of(KinSurvey survey, KinCounts counts, Protocol protocol, double size) {
        LifeTable table = survey.lifeTable();
        double first = size * Math.exp(table.logGrowth().getValue() * (counts.firstCohort() - survey.reportYear()));
        Vitals vitals = new Vitals(
                table.of(Sex.FEMALE).firstAge(),
                rates(table.of(Sex.FEMALE)),
                table.isBySex() ? rates(table.of(Sex.MALE)) : null,
                fixed(first),
                fixed(1),
                fixed(1),
                Rate.free("growth"),
                true);
        CloseKinModel model = new CloseKinModel(
                vitals,
                protocol,
                Set.of(Kinship.values()),
                fixed(survey.detection()),
                false,
                survey.reportYear(),
                Intervals.SANDWICH,
                400);
        PairLikelihood likelihood = new PairLikelihood(model, counts);
        return new Truth(likelihood, likelihood.state(new double[0], false));
    }

    private static Rate fixed(double value) {
        return Rate.fixed("known", value);
    }

    private static SexRates rates(Schedule known) {
        return new SexRates(
                IntStream.range(known.firstAge(), known.lastAge())
                        .mapToObj(age -> fixed(known.survival(age).getValue()))
                        .toList(),
                IntStream.rangeClosed(known.firstAge(), known.lastAge())
                        .mapToObj(age -> fixed(known.fecundity(age).getValue()))
                        .toList(),
                known.law(),
                fixed(known.spread(known.firstAge()).getValue()),
                0);
    }

    double expected(KinCount count) {
        return count.comparisons() * state.probabilities().of(count.pairClass()).getValue();
    }
}
