package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.estimate.Findings;
import org.kinne.kinship.Cohort;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.PopulationType;
import org.kinne.simulate.cohort.CustomPopulations;
import org.kinne.study.Measure;
import org.kinne.study.MeasureProvider;
import org.kinne.testing.Cli;
import org.kinne.testing.Csv;

/** Java code extends kinne through the interfaces that scripts use, and Groovy is then never loaded. */
class JavaExtensionTest {
    /** Found through the service files that the test writes. */
    public static final class Extension implements EstimatorProvider, PopulationProvider, MeasureProvider {
        @Override
        public List<EstimatorType> estimators() {
            return List.of(new EstimatorType(
                    "sample-size", "Counts the sample.", List.of(), List.of(), options -> new Estimator() {
                        @Override
                        public Optional<String> objection(Sample sample) {
                            return Optional.empty();
                        }

                        @Override
                        public Findings estimate(Sample sample, Context context) {
                            return Findings.of(Estimate.of("Ne", ((Cohort) sample).offspring()));
                        }
                    }));
        }

        @Override
        public List<PopulationType> populations() {
            return List.of(new PopulationType(
                    "two-parents",
                    "Two equal parents.",
                    List.of(),
                    CustomPopulations.SAMPLE_OPTIONS,
                    List.of(),
                    (options, sample) -> CustomPopulations.ofWeights(
                            2, 10, random -> new double[] {1, 1}, OptionalDouble.of(2), sample)));
        }

        @Override
        public List<Measure> measures() {
            return List.of(
                    new Measure("excess", "Estimate less truth.", (estimate, truth) -> estimate.value() - truth));
        }
    }

    @Test
    void providersOnTheClassPathServeAStudyWithoutGroovy(@TempDir Path folder) throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        for (Class<?> provider : Extension.class.getInterfaces()) {
            Files.writeString(services.resolve(provider.getName()), Extension.class.getName());
        }
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                replicates: 5
                scenarios: [{population: {model: two-parents}, sample: {offspring: 7}}]
                estimators: [sample-size]
                """);
        ProcessBuilder kinne =
                Cli.process(List.of("-verbose:class"), "run", study, "--no-report", "--out", folder.resolve("out"));
        int classPath = kinne.command().indexOf("-cp") + 1;
        kinne.command().set(classPath, kinne.command().get(classPath) + File.pathSeparator + folder);
        Path log = folder.resolve("log");

        assertThat(kinne.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Csv.rows(folder.resolve("out/summary.csv")).get(0))
                .containsEntry("mean", "7")
                .containsEntry("excess", "5");
        assertThat(Files.readString(log)).contains("StudyLoader");
        assertThat(Files.readAllLines(log).stream().filter(line -> line.contains("groovy")))
                .isEmpty();
    }
}
