package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kinne.config.StudyLoader;
import org.kinne.core.Location;
import org.kinne.demography.Sex;
import org.kinne.demography.closekin.Animal;
import org.kinne.demography.closekin.KinCount;
import org.kinne.demography.closekin.KinCounts;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.demography.closekin.Kinship;
import org.kinne.demography.closekin.PairClass;
import org.kinne.estimate.Estimate;
import org.kinne.study.Cell;
import org.kinne.testing.Surveys;

class CloseKinScriptTest {
    private static final Script SCRIPT = Scripts.load("""
            estimator('naive', needs: 'close-kin') { sample ->
                def parents = sample.tallies.findAll { it.kind == 'parent-offspring' }
                2 * parents.sum { it.comparisons } / parents.sum { it.pairs }
            }
            estimator('totals') { sample ->
                [sibs: sample.tallies.findAll { it.kind != 'parent-offspring' }.sum { it.pairs },
                 gap: sample.tallies.collect { it.youngerBorn - it.olderBorn }.max()]
            }
            """);

    @Test
    void aScriptReadsTallies() {
        PairClass parents =
                new PairClass(Kinship.PARENT_OFFSPRING, new Animal(2001, 2006, Sex.UNKNOWN), 2005, Sex.UNKNOWN);
        KinCounts counts = new KinCounts(List.of(
                new KinCount(parents, 6000, 12, Location.NONE),
                new KinCount(PairClass.sibs(2004, 2005, Sex.UNKNOWN), 900, 7, Location.NONE)));

        assertThat(Scripts.estimate(SCRIPT, "naive", counts).estimates()).containsExactly(Estimate.of("N", 1000));
        assertThat(Scripts.estimate(SCRIPT, "totals", counts).estimates())
                .containsExactly(Estimate.of("sibs", 7), Estimate.of("gap", 4));
    }

    @Test
    void aSimulatedSurveyArrivesTallied() {
        Cell cell = StudyLoader.read(Path.of("examples", "close-kin", "study.yaml"))
                .cells()
                .get(0);
        KinSurvey survey = (KinSurvey) cell.type()
                .factory()
                .apply(cell.populationOptions(), cell.sampleOptions())
                .draw(Surveys.stream(0))
                .sample();
        long sibs = survey.sample().pairs().stream()
                .filter(pair -> pair.kinship() != Kinship.PARENT_OFFSPRING)
                .count();

        assertThat(sibs).isPositive();
        assertThat(Scripts.estimate(SCRIPT, "totals", survey).get("sibs").value())
                .isEqualTo((double) sibs);
        assertThat(Scripts.method(SCRIPT, "naive").estimator().objection(survey))
                .isEmpty();
        assertThat(Scripts.method(SCRIPT, "naive").estimator().objection(Scripts.REFERENCE))
                .contains("it needs kin pairs across cohorts");
    }
}
