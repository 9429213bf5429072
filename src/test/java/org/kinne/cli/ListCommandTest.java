package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kinne.study.Catalog;
import org.kinne.testing.Cli;

class ListCommandTest {
    @Test
    void listsEveryEstimatorAndModel() {
        Catalog catalog = Catalog.discover();

        assertThat(Cli.ok("list").out())
                .contains(catalog.estimators().all().stream()
                        .map(each -> "\n  " + each.name() + " ")
                        .toList())
                .contains(catalog.populations().all().stream()
                        .map(each -> "\n  " + each.name() + " ")
                        .toList());
        assertThat(Cli.ok("list", "populations").out())
                .contains("wright-fisher")
                .doesNotContain("set-regression");
    }

    @Test
    void showsTheOptionsOfOne() {
        assertThat(Cli.ok("list", "set-regression").out())
                .containsIgnoringWhitespaces("weights", "default probabilities", "sources");
        assertThat(Cli.ok("list", "wright-fisher").out())
                .containsSubsequence("population", "size", "required", "sample", "offspring");
    }

    @Test
    void includesWhatAScriptDefines() {
        assertThat(Cli.ok("list", "corrected", "--script", "dsl-examples/02-options-and-intervals.groovy")
                        .out())
                .containsIgnoringWhitespaces(
                        "extra-pairs Added to the sibling pairs found. Takes a number of at least 0");
    }

    @Test
    void suggestsTheNearestName() {
        assertThat(Cli.refused("list", "akkita")).contains("Did you mean 'akita'?");
    }
}
