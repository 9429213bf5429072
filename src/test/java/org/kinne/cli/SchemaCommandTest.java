package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kinne.io.TextFiles;
import org.kinne.report.results.JsonOutput;
import org.kinne.testing.Cli;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class SchemaCommandTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Cli.ok("schema").out());

    private static final String STUDY = """
            replicates: 10_000
            truth: [expected, realised]
            scenarios:
              - population: {model: dominant-parent, size: [100, 200], share: 0.1}
                sample: {offspring: 50}
            estimators: [pairs, 'set-order:order=4', {use: set-regression, weights: [none, counts], name: r}]
            expectations: [{measure: coverage, at-least: 0.9}]
            """;

    static Stream<Path> studies() throws IOException {
        try (Stream<Path> configs = Files.walk(Path.of("configs"));
                Stream<Path> validation = Files.walk(Path.of("validation"))) {
            return Stream.concat(configs, validation)
                    .filter(file -> file.toString().endsWith(".yaml")
                            && TextFiles.read(file).text().contains("scenarios:"))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void acceptsEveryStudyOfTheProject(Path study) throws IOException {
        // Editors expand aliases and << before they validate, which the validator's own parser does not.
        Object expanded = new Load(
                        LoadSettings.builder().setSchema(new CoreSchema()).build())
                .loadFromString(Files.readString(study));

        assertThat(SCHEMA.validate(JsonOutput.toText(expanded), InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void acceptsOtherNamesOnlyWithScripts() {
        String own = STUDY.replace("pairs", "mine").replace("dominant-parent", "my-model");

        assertThat(SCHEMA.validate(STUDY, InputFormat.YAML)).isEmpty();
        assertThat(SCHEMA.validate(own, InputFormat.YAML)).isNotEmpty();
        assertThat(SCHEMA.validate(own + "scripts: [mine.groovy]", InputFormat.YAML))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            replicates => replicats
            10_000 => 0
            realised => realized
            dominant-parent => dominant
            share: 0.1 => share: 1.5
            , share: 0.1 => ''
            200 => many
            offspring => ofspring
            pairs => pears
            use: set-regression => use: regression
            counts => heavy
            weights => weight
            at-least => atleast
            """)
    void refusesWhatTheProgramRefuses(String right, String wrong, @TempDir Path folder) throws IOException {
        String faulty = STUDY.replace(right, wrong);

        assertThat(SCHEMA.validate(faulty, InputFormat.YAML)).isNotEmpty();
        assertThat(Cli.refused("check", Files.writeString(folder.resolve("s.yaml"), faulty)))
                .contains("s.yaml, line");
    }
}
