package example;

import java.nio.file.Path;
import org.kinne.config.StudyLoader;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Method;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.study.run.Runner;
import org.kinne.study.summary.StudyResult;

/** Estimates from family sizes, and runs the study that its argument names. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        Cohort cohort = Cohort.of(FamilySizes.of(5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1));
        Estimate ne = Method.parse("offset-pairs:offset=4")
                .estimate(cohort, Context.of(0.95))
                .get("Ne");
        System.out.println("Ne " + ne.value());

        StudyResult result = Runner.run(StudyLoader.read(Path.of(args[0])).withReplicates(100));
        System.out.println("replicates " + result.replicatesDone());
    }
}
