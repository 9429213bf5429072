package org.kinne.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kinne.testing.Cli;

class HelpTest {
    static Stream<String> commands() {
        return Cli.ok("--help")
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.strip().split(" ", 2)[0]);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasItsOwnExampleAndFitsATerminal(String command) {
        String help = Cli.ok(command, "--help").out();

        assertThat(help).startsWith("Usage: kinne " + command + " [OPTIONS]").contains("Examples:");
        assertThat(help.substring(help.indexOf("Examples:"))).contains("kinne " + command);
        assertThat(help.lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void rarerOptionsStandUnderHeadings() {
        assertThat(Cli.ok("estimate", "--help").out())
                .containsSubsequence(
                        "--by=",
                        "What a kinship file holds:",
                        "--ploidy",
                        "particular kinds",
                        "--clones",
                        "How a table was saved",
                        "--sheet");
    }

    @Test
    void aMisspeltChoiceIsToldTheNearest() {
        assertThat(Cli.refused("estimate", "a.csv", "--ploidy", "haplodiplod"))
                .contains("--ploidy", "Did you mean 'haplodiploid'?");
    }
}
