package org.kinne.estimate.ckmr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kinne.core.Citations;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.core.Range;
import org.kinne.core.Sample;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Schedule;
import org.kinne.demography.Sex;
import org.kinne.demography.VarianceLaw;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.demography.closekin.Kinship;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;

/** The close-kin model in a study. It knows the ages, which of them breed, and how the sample was taken. */
final class SurveyEstimator implements Estimator {
    /** What is assumed of a rate that may differ between ages. */
    enum ByAge {
        FREE,
        CONSTANT,
        /** Known but for one factor on fecundity, or on mortality. */
        SCALED,
        KNOWN
    }

    /** The variance laws that allow sibs within a cohort. */
    enum Variance {
        NEGATIVE_BINOMIAL,
        LINEAR,
        QUADRATIC
    }

    /** Whether each sex has its own rates. */
    enum Sexes {
        POOLED,
        SEPARATE
    }

    private static final String ASSUMPTIONS =
            ": free at each age, constant over ages, known but for a scale, or known.";
    private static final Option<Boolean> SAME_COHORT = Option.flag(
                    "same-cohort", "Whether sibs of one cohort are used. Without them there is no shape, Nb or Ne.")
            .withDefault(true);
    private static final Option<ByAge> SURVIVAL =
            Option.choice("survival", "Survival" + ASSUMPTIONS, ByAge.class).withDefault(ByAge.FREE);
    private static final Option<ByAge> FECUNDITY =
            Option.choice("fecundity", "Fecundity" + ASSUMPTIONS, ByAge.class).withDefault(ByAge.FREE);
    private static final Option<Variance> VARIANCE = Option.choice(
                    "variance", "How the variance of offspring number follows from its mean.", Variance.class)
            .withDefault(Variance.NEGATIVE_BINOMIAL);
    private static final Option<Sexes> SEXES = Option.choice(
                    "sexes", "Whether each sex has its own rates; as in the population if left out.", Sexes.class)
            .optional();
    private static final Option<Double> GROWTH = Option.number(
                    "growth", "Holds the yearly growth factor at this value.", Range.closed(0.5, 2))
            .optional();

    static final EstimatorType TYPE = new EstimatorType(
            "ckmr",
            "Close-kin mark-recapture with ages: abundance and vital rates from kin across cohorts, Ne from sibs within them.",
            List.of(SAME_COHORT, SURVIVAL, FECUNDITY, VARIANCE, SEXES, GROWTH, Intervals.OPTION, Intervals.DRAWS),
            List.of(Citations.VARCKMR),
            SurveyEstimator::new);

    private final Options options;

    private SurveyEstimator(Options options) {
        this.options = options;
        if (options.isGiven(GROWTH) && options.get(SURVIVAL) == ByAge.KNOWN && options.get(FECUNDITY) == ByAge.KNOWN) {
            throw options.reject(GROWTH, "Known survival and fecundity already fix the growth. Remove 'growth'.");
        }
    }

    @Override
    public Optional<String> objection(Sample sample) {
        return sample instanceof KinSurvey
                ? Optional.empty()
                : Optional.of(
                        "it needs animals of known age, as 'kinne ckmr' reads and the model 'age-structured' gives");
    }

    @Override
    public Findings estimate(Sample sample, Context context) {
        KinSurvey survey = (KinSurvey) sample;
        Vitals vitals = vitals(survey.lifeTable());
        CloseKinModel model = new CloseKinModel(
                vitals,
                survey.protocol(),
                options.get(SAME_COHORT)
                        ? Set.of(Kinship.values())
                        : Set.of(Kinship.PARENT_OFFSPRING, Kinship.HALF_SIB),
                Rate.fixed(CloseKinModel.DETECTION, survey.detection()),
                false,
                survey.reportYear(),
                options.get(Intervals.OPTION),
                options.get(Intervals.DRAWS).intValue());
        return model.estimate(
                survey.sample().tally(vitals.isBySex(), survey.protocol().grandparents()), context);
    }

    private Vitals vitals(LifeTable table) {
        boolean bySex = options.find(SEXES).map(Sexes.SEPARATE::equals).orElse(table.isBySex());
        return new Vitals(
                table.of(Sex.FEMALE).firstAge(),
                rates(table, bySex ? Sex.FEMALE : Sex.UNKNOWN),
                bySex ? rates(table, Sex.MALE) : null,
                Rate.free(Vitals.ABUNDANCE),
                scale(Vitals.MORTALITY_SCALE, SURVIVAL),
                scale(Vitals.FECUNDITY_SCALE, FECUNDITY),
                options.find(GROWTH)
                        .map(growth -> Rate.fixed(LifeTable.GROWTH, growth))
                        .orElse(Rate.free(LifeTable.GROWTH)),
                true);
    }

    private Rate scale(String name, Option<ByAge> rate) {
        return options.get(rate) == ByAge.SCALED ? Rate.free(name) : Rate.fixed(name, 1);
    }

    private SexRates rates(LifeTable table, Sex sex) {
        Schedule known = table.of(sex);
        VarianceLaw law = VarianceLaw.valueOf(options.get(VARIANCE).name());
        return new SexRates(
                byAge(
                        SURVIVAL,
                        sex,
                        known.firstAge(),
                        known.lastAge() - 1,
                        age -> known.survival(age).getValue()),
                byAge(
                        FECUNDITY,
                        sex,
                        known.firstAge(),
                        known.lastAge(),
                        age -> known.fecundity(age).getValue()),
                law,
                Rate.free(sex.qualify(law.parameter())),
                0);
    }

    private List<Rate> byAge(Option<ByAge> rate, Sex sex, int from, int to, IntFunction<Double> known) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(age -> {
                    String name = LifeTable.rateName(rate.name(), sex, age);
                    return switch (known.apply(age) == 0 ? ByAge.KNOWN : options.get(rate)) {
                        case FREE -> Rate.free(name);
                        case CONSTANT -> Rate.free(sex.qualify(rate.name()));
                        case SCALED, KNOWN -> Rate.fixed(name, known.apply(age));
                    };
                })
                .toList();
    }
}
