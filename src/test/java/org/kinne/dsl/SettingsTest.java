package org.kinne.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kinne.config.YamlReader;
import org.kinne.core.Node;
import org.kinne.core.SourceText;

class SettingsTest {
    private static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().collect(Collectors.toMap(Node.Entry::key, entry -> plain(entry.value())));
        }
        return node instanceof Node.Scalar scalar
                ? scalar.text()
                : node.asList().stream().map(SettingsTest::plain).toList();
    }

    private static Object yaml(String text) {
        return plain(YamlReader.read(new SourceText("twin.yaml", text), "a twin"));
    }

    @Test
    void aStudyGivesTheSettingsOfItsYamlTwin() {
        Script script = Scripts.load("""
                def cell(n) {
                    scenario("n$n", histories: 5) {
                        population(['pareto', 'log-normal'], size: n * 10, meanOffspring: 1 / 4)
                        sample { offspring 1..2 }
                    }
                }
                def level = 0.9
                replicates = 7
                study('s') {
                    seed = 42
                    level level
                    replicates replicates
                    timeLimit Inf
                    truth 'expected', 'fixation'
                    scripts 'a.groovy'
                    cell(3)
                    scenario { population 'equalised' }
                    estimators 'pairs', [use: 'akita']
                    estimator 'set-regression', [weights: 'none']
                    estimator('own') { 1 }
                    measures 'm'
                    expect 'coverage', atLeast: 0.9
                }""");

        assertThat(plain(script.study())).isEqualTo(yaml("""
                name: s
                seed: 42
                level: 0.9
                replicates: 7
                time-limit: Inf
                truth: [expected, fixation]
                scripts: [a.groovy]
                scenarios:
                  - name: n3
                    histories: 5
                    population: {model: [pareto, log-normal], size: 30, mean-offspring: 0.25}
                    sample: {offspring: [1, 2]}
                  - population: {model: equalised}
                estimators: [pairs, {use: akita}, {use: set-regression, weights: none}, own]
                measures: [m]
                expectations: [{measure: coverage, at-least: 0.9}]
                """));
        assertThat(script.catalog().estimators().find("own")).isPresent();
    }

    @Test
    void aCloseKinModelGivesTheSettingsOfItsYamlTwin() {
        Script script = Scripts.load("""
                ckmr {
                    reportYear 5
                    counts { parentOffspring 'po.csv' }
                    pairs([[file: 'a.csv'], [file: 'b.csv']])
                    survival '1': 0.2, '2+': 'free'
                    fecundity 0, 'free', [prior: 2, sd: 0.5]
                }""");

        assertThat(plain(script.closeKinModel())).isEqualTo(yaml("""
                report-year: 5
                counts: {parent-offspring: po.csv}
                pairs: [{file: a.csv}, {file: b.csv}]
                survival: {1: 0.2, 2+: free}
                fecundity: [0, free, {prior: 2, sd: 0.5}]
                """));
    }

    @Test
    void eachKeyIsPlacedOnItsOwnLine() {
        Node.Mapping scenario = Scripts.load("""
                study('s') {
                    scenario('a') {
                        sample size: 1
                        population 'x',
                            size: 100,
                            share: 0.1
                    }
                }""")
                .study()
                .require("scenarios", "")
                .asList()
                .get(0)
                .asMapping("");

        assertThat(scenario.entries())
                .extracting(entry -> entry.location().line())
                .containsExactly(2L, 3L, 4L);
        assertThat(scenario.require("population", "").asMapping("").entries())
                .extracting(entry -> entry.location().line())
                .containsExactly(4L, 5L, 6L);
    }
}
