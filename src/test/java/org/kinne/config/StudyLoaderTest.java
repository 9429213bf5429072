package org.kinne.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kinne.core.BadInputException;
import org.kinne.core.SourceText;
import org.kinne.estimate.Method;
import org.kinne.numerics.RandomStreams;
import org.kinne.study.Cell;
import org.kinne.study.Study;
import org.kinne.testing.Cli;

class StudyLoaderTest {
    private static final String STUDY = """
            name: small
            replicates: 10
            scenarios:
              - name: equal
                population: {model: wright-fisher, size: 100}
                sample: {offspring: 50}
            estimators: [pairs]
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            replicates: 10 | replicats: 10 | line 2: Unknown key 'replicats' for a study. Did you mean 'replicates'?
            replicates: 10 | name: again | line 2: The key 'name' is repeated (first on line 1)
            replicates: 10 | replicates: 1.7 | line 2: 'replicates' must be a whole number from 1 to
            replicates: 10 | replicates: 1e9999 | line 2: 'replicates' must be a whole number from 1 to
            replicates: 10 | version: 2 | line 2: 'version' must be
            replicates: 10 | truth: realized | line 2: 'truth' must be one of expected, realised, fixation, but is 'realized'
            replicates: 10 | seed: | line 2: 'seed' must be a whole number, but is empty
            replicates: 10 | scripts: [absent.groovy] | line 2: The script cannot be read
            replicates: 10 | seed: *nowhere | line 2: The alias *nowhere has no finished anchor
            replicates: 10 | seed: &a [*a] | line 2: The alias *a has no finished anchor
            size: 100 | sise: 100 | line 5: Unknown key 'sise' for the population 'wright-fisher'. Did you mean 'size'?
            size: 100 | size: 1,000 | line 5: YAML reads 1,000 as two things
            size: 100 | size: 2,500 | line 5: YAML reads 2,500 as two things
            size: 100 | size: [100, 2,500] | line 5: YAML reads 2,500 as two things
            size: 100 | size: [500,1,000] | line 5: YAML reads 1,000 as two things
            size: 100 | size:100 | line 5: 'size:100' needs a blank after its colon
            [pairs] | pairs, akita | line 7: Several estimators make a list. Write [pairs, akita]
            size: 100 | size: [] | line 5: The list for 'size' is empty
            size: 100 | size: [100, 1e2] | gives 'equal (size 100)' twice
            size: 100} | size: 100 | This is not valid YAML
            model: | modle: | line 5: The population needs the key 'model' (is 'modle' meant for it?)
            wright-fisher | wright-fischer | line 5: Unknown population model 'wright-fischer'. Did you mean 'wright-fisher'?
            wright-fisher | dominant-parent | line 5: The key 'share' is missing
            wright-fisher | dominant-parent, share: 1.5 | line 5: 'share' must be a number from 0 to 1, but is '1.5'
            offspring: 50 | offspring: 101 | line 6:
            [pairs] | [pairs, pairs] | line 7: The estimator 'pairs' is listed twice
            [pairs] | [pair] | line 7: Unknown estimator 'pair'. Did you mean 'pairs'?
            [pairs] | [] | line 7: The study has no estimators
            [pairs] | [ratio-akita] | No estimator of this study can use the data of any scenario
            replicates: 10 | expectations: [{measure: coverag, at-least: 0.9}] | no measure 'coverag'. Did you mean 'coverage'?
            replicates: 10 | expectations: [{measure: coverage}] | needs either 'within'
            """)
    void mistakesAreNamedWithTheirLine(String right, String wrong, String message) throws IOException {
        assertThat(Cli.refused("check", file(STUDY.replace(right, wrong))))
                .contains("study.yaml")
                .contains(message);
    }

    @Test
    void anEmptyFileIsRefused() throws IOException {
        assertThat(Cli.refused("check", file("# nothing yet\n"))).contains("study.yaml: The file is empty");
    }

    @Test
    void listsMakeAGrid() throws IOException {
        Study study = StudyLoader.read(file(STUDY.replace("100", "[100, 200]")
                .replace("50", "[25, 50]")
                .replace(
                        "[pairs]",
                        "[{use: set-regression, weights: [none, counts]}, {use: 'set-order:order=4', name: fours}]")));
        assertThat(study.cells())
                .map(Cell::label)
                .containsExactly(
                        "equal (size 100, offspring 25)",
                        "equal (size 100, offspring 50)",
                        "equal (size 200, offspring 25)",
                        "equal (size 200, offspring 50)");
        assertThat(study.methods())
                .map(Method::label)
                .containsExactly("set-regression:weights=none", "set-regression:weights=counts", "fours");
    }

    @Test
    void spellingAndSavingDoNotChangeAStudy() throws IOException {
        String plain = StudyLoader.read(file(STUDY)).fingerprint();
        String respelt = "\uFEFF---\n"
                + STUDY.replace("{model: wright-fisher, size: 100}", "{<<: &base {size: 1e2}, model: 'wright-fisher'}")
                        .replace("50", "5_0")
                        .replace("\n", "\r\n");
        assertThat(StudyLoader.read(file(respelt)).fingerprint()).isEqualTo(plain);
    }

    @Test
    void scriptsCanBeForbidden() throws IOException {
        assertThat(Cli.refused("check", file(STUDY + "scripts: [mine.groovy]\n"), "--no-scripts"))
                .contains("line 8")
                .contains("--no-scripts forbids");
    }

    static Stream<Arguments> oversized() {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 30; i++) {
            aliases.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        String thousand =
                IntStream.range(1000, 2000).mapToObj(Integer::toString).collect(Collectors.joining(", ", "[", "]"));
        return Stream.of(
                Arguments.of(aliases.toString(), "over 100000 values"),
                Arguments.of("a: " + "[".repeat(100_000), "nested over 50 deep"),
                Arguments.of(
                        STUDY.replace("50", thousand).replace("size: 100", "size: " + thousand),
                        "1000000 cells; the limit is 10000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("oversized")
    void limitsRefuseInASmallHeap(String text, String message) throws Exception {
        Process process = Cli.process(List.of("-Xmx256m"), "check", file(text))
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(message);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void mangledStudiesEndInAStudyOrAClearError() {
        UniformRandomProvider random = new RandomStreams(1, "fuzz").stream(0);
        String pieces = "{}[]:,-&*!|>'\"#%@\t\n 0e_.?<~\u0000é";
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            StringBuilder text = new StringBuilder(STUDY);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(pieces.charAt(random.nextInt(pieces.length()))));
            }
            try {
                assertThat(new StudyLoader(Map.of(), false)
                                .load(new SourceText("s.yaml", text.toString()), path -> null)
                                .cells())
                        .isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("s.yaml");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1499);
    }

    @Test
    void aListWithNoBlanksIsStillAList() throws IOException {
        assertThat(StudyLoader.read(file(STUDY.replace("100", "[60,100,200]"))).cells())
                .hasSize(3);
    }
}
