package org.kinne.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kinne.core.Numbers;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        this.grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}([" + thousands + "'\\u2019 \\u00a0\\u202f]\\d{3}){1,6}([" + mark + "]\\d+)?");
    }

    /** Reads {@code text} with this mark, and with or without separators between thousands. */
    Optional<BigDecimal> parse(String text) {
        String plain = grouped.matcher(text).matches() ? text.replaceAll("[^-\\d" + mark + "]", "") : text;
        if (plain.indexOf(this == POINT ? ',' : '.') >= 0 || plain.indexOf('_') >= 0) {
            return Optional.empty();
        }
        return Numbers.parse(plain.replace(mark, '.'));
    }

    /** Returns the mark of the numbers among {@code cells} that can be read in only one way, if they agree. */
    static Optional<DecimalMark> shownBy(Stream<String> cells) {
        List<DecimalMark> shown = cells.filter(cell ->
                        POINT.parse(cell).isPresent() != COMMA.parse(cell).isPresent())
                .map(cell -> POINT.parse(cell).isPresent() ? POINT : COMMA)
                .distinct()
                .toList();
        return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
    }
}
