package org.kinne.report.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void alignsNumbersRightAndTextLeftAndDropsEmptyColumns() {
        TextTable table =
                new TextTable("name", "empty", "value").row("a", "", 1234.5678).row("longer", "", 1.0 / 0);

        assertThat(table.render("  ")).isEqualTo("  name    value\n  a        1235\n  longer    Inf\n");
    }

    @Test
    void countsWideAndCombiningCharactersAsATerminalDoes() {
        String text = new TextTable("x", "n").row("河川", 1).row("e\u0301", 2).render("");

        assertThat(text).isEqualTo("x     n\n河川  1\ne\u0301     2\n");
    }

    @Test
    void letsNoControlCharacterThrough() {
        String text = new TextTable("\u001b[2J").row("a\u0007\u009b\u202eb\nc").render("");

        assertThat(text).isEqualTo("\ufffd[2J\na\ufffd\ufffd\ufffdb c\n");
    }

    @Test
    void foldsAWideTableWithoutLosingACell() {
        List<String> header = IntStream.range(0, 30)
                .mapToObj(column -> "heading of c" + column)
                .toList();
        TextTable table = new TextTable(header)
                .row(IntStream.range(0, 30)
                        .mapToObj(column -> "<" + column + ">")
                        .toList());

        String text = table.renderFolded("  ", 1);

        assertThat(text.lines()).allMatch(line -> line.length() <= Terminal.WIDTH);
        assertThat(text.split("\n\n", -1)).hasSizeGreaterThan(1).allMatch(part -> part.contains("<0>"));
        IntStream.range(1, 30).forEach(column -> assertThat(text).containsOnlyOnce("<" + column + ">"));
    }
}
