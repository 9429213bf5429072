package org.kinne.dsl;

import java.util.List;
import java.util.Optional;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;
import org.kinne.demography.Recaptures;
import org.kinne.demography.closekin.KinCounts;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.kinship.Cohort;

/** The kinds of data to which a script may limit an estimator, with {@code needs:}. */
enum Needs {
    COHORT("the kinship within one cohort"),
    FAMILIES("family sizes"),
    ADULTS("sampled adults"),
    TWO_SEXES("both mothers and fathers"),
    RECAPTURES("a tagging experiment"),
    MEASUREMENTS("measurements"),
    CLOSE_KIN("kin pairs across cohorts");

    static final String KEY = "needs";

    private final String words;

    Needs(String words) {
        this.words = words;
    }

    static List<Needs> of(Statement statement) {
        Option<Needs> option = Option.choice(KEY, "The data that it works on.", Needs.class);
        return Node.of(statement.named().getOrDefault(KEY, List.of()), statement.place()).asList().stream()
                .map(option::parse)
                .toList();
    }

    Optional<String> objection(Sample sample) {
        return isMetBy(sample) ? Optional.empty() : Optional.of("it needs " + words);
    }

    private boolean isMetBy(Sample sample) {
        return switch (this) {
            case COHORT -> sample instanceof Cohort;
            case FAMILIES -> sample instanceof Cohort cohort && cohort.hasFamilies();
            case ADULTS -> sample instanceof Cohort cohort && cohort.hasAdults();
            case TWO_SEXES -> sample instanceof Cohort cohort && cohort.pools().size() == 2;
            case RECAPTURES -> sample instanceof Recaptures;
            case MEASUREMENTS -> sample instanceof Observations;
            case CLOSE_KIN -> sample instanceof KinCounts || sample instanceof KinSurvey;
        };
    }
}
