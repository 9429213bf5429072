package org.kinne.report.results;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Text that is safe to print, and fits a line. */
public final class Terminal {
    /** The width that output keeps to where it can. It is fixed, so that output is the same everywhere. */
    static final int WIDTH = 100;

    private static final Set<Character.UnicodeScript> DOUBLE_WIDTH = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    private Terminal() {}

    /** Returns one line in which nothing can move the cursor, start an escape sequence or reverse the text. */
    public static String safe(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(point -> clean.appendCodePoint(shown(point)));
        return clean.toString();
    }

    private static int shown(int point) {
        if (point == '\n' || point == '\r' || point == '\t' || point == 0x2028 || point == 0x2029) {
            return ' ';
        }
        boolean reverses = (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
        boolean noCharacter = point == 0xFFFE || point == 0xFFFF || Character.getType(point) == Character.SURROGATE;
        return Character.isISOControl(point) || reverses || noCharacter ? 0xFFFD : point;
    }

    /** Returns {@code text} made safe and broken at blanks, after {@code lead}, with later lines indented to match. */
    public static String paragraph(String lead, String text) {
        return lead + String.join("\n" + " ".repeat(width(lead)), lines(text, WIDTH - width(lead))) + "\n";
    }

    /** Returns {@code text} made safe and broken at blanks. Only a single word makes a line wider than {@code limit}. */
    public static List<String> lines(String text, int limit) {
        List<String> lines = new ArrayList<>();
        for (String word : safe(text).strip().split(" +", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last)) + 1 + width(word) <= limit) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** Returns the number of terminal columns that {@code text} takes. */
    public static int width(String text) {
        return text.codePoints().map(Terminal::columns).sum();
    }

    private static int columns(int point) {
        if (Character.getType(point) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return point >= 0x1100 && DOUBLE_WIDTH.contains(Character.UnicodeScript.of(point)) ? 2 : 1;
    }
}
