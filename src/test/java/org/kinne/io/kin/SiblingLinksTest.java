package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.testing.Cli;
import org.kinne.testing.Estimated;
import org.kinne.testing.Scratch;

/** Lists of pairs and comparison matrices. */
class SiblingLinksTest {
    private static final String DYADS = "OffspringID1,OffspringID2,Probability";

    private final Scratch files;

    SiblingLinksTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @Test
    void linksThatAreNotTransitiveAreReportedAndClosedOnlyOnRequest() {
        Path list = files.lines("p.csv", "id1,id2", "a,b", "b,c", "c,b");
        Estimated open = Estimated.of(list, "--sample-size=4");
        assertThat(open.ne()).isCloseTo(6.0 / 2, within(1e-9));
        assertThat(open.warnings()).contains("not transitive", "'a' with 'c'", "--close-links");
        assertThat(Estimated.byPairs(list, "--sample-size=4", "--close-links").ne())
                .isCloseTo(6.0 / 3, within(1e-9));

        Path matrix = files.lines("m.txt", "1 1 0 0", "1 1 1 0", "0 1 1 0", "0 0 0 1");
        assertThat(Estimated.of(matrix).rows()).isEqualTo(open.rows());
    }

    @Test
    void aPairInBothDyadFilesTakesItsMoreProbableRelationship() {
        Path full = files.lines("r.FullSibDyad", DYADS, "a,b, 0.900", "c,d, 0.300", "a,e, 0.010");
        Path half = files.lines("r.HalfSibDyad", DYADS.replace(',', ';'), "b;a;0,1", "c;d;0,7");
        Estimated result = Estimated.byPairs(full, "--half-sibs", half, "--sample-size=10", "--min-probability=0.05");
        assertThat(result.ne()).isCloseTo(4 * 45.0 / (1 + 2), within(1e-9));
        assertThat(Estimated.byPairs(half, "--sample-size=10", "--min-probability=0.5")
                        .warnings())
                .contains("Only half siblings are listed");
    }

    @Test
    void dyadsNeedWhatTheFileDoesNotSay() {
        Path file = files.lines("dyads.csv", DYADS, "a,b,0.9", "c,d,0.9");
        assertThat(Cli.refused("estimate", file)).contains("--sample-size", "--min-probability", ".BestConfig");
        assertThat(Cli.refused("estimate", file, "--sample-size=9", "--min-probability=0.5"))
                .contains("--relationship full");
        assertThat(Cli.refused("estimate", file, "--sample-size=3", "--min-probability=0.5", "--relationship=full"))
                .contains("The pairs name 4 offspring, but --sample-size is 3");
        assertThat(Cli.refused("estimate", file, "--by=x")).contains("--by does not apply to a list of sibling pairs");
    }

    @Test
    void aListWithoutPairsIsAResult() {
        Estimated result =
                Estimated.byPairs(files.lines("r.FullSibDyad", DYADS), "--sample-size=9", "--min-probability=0.5");
        assertThat(result.ne()).isInfinite();
        assertThat(result.number("pairs", "Ne", "lower")).isPositive().isFinite();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1,0/1,0,0/0,0,0",
                "1,1,0/0,1,0/0,0,1",
                "1.0e+00 1.0e+00 0.0e+00/1.0e+00 1.0e+00 0.0e+00/0.0e+00 0.0e+00 1.0e+00",
                ",X1,X2,c/1,1,1,0/2,1,1,0/c,0,0,1",
                "NA,NA,NA/1,NA,NA/0,0,NA",
                "x,a,b,c/a,,1,0/b,,,0/c,,,",
                ",0,1,2/0,True,True,False/1,True,True,False/2,False,False,True",
                "id1,id2,id3/1,1,0/1,1,0/0,0,1"
            })
    void aMatrixMayHaveAnyDiagonalOrOnlyOneTriangle(String matrix) {
        assertThat(Estimated.byPairs(files.lines("m.csv", matrix.split("/", -1)))
                        .ne())
                .isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,1,0/0,1,0/1,0,1                  | line 1: The matrix is not symmetric
            1,1,0,0/1,1,0,0/0,0,1,0            | 3 rows and 4 columns
            1,0,0/0,1,0/0,0,1/0,0,1            | 4 rows and 3 columns
            1,1,NA/1,1,0/NA,0,1                | line 1: A comparison is missing
            ,a,b,c/,-,-,-/a,1,1,0/b,1,1,0/c,0,0,1 | name different offspring
            ,a,b,c/b,1,0,0/c,0,0,0/d,0,0,1     | name different offspring
            1,1,0,0/1,1,0,0/0,0,1,2/0,0,0,1    | line 3: A comparison matrix holds 0 and 1, but has '2'
            ,a,b,c/b,1,1,0/a,1,1,0/c,0,0,1     | different orders
            """)
    void aFaultyMatrixIsRefused(String matrix, String message) {
        assertThat(Cli.refused("estimate", files.lines("m.csv", matrix.split("/", -1))))
                .contains(message);
    }
}
