package org.kinne.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.io.InputFile;

/** Splits lines at runs of blanks. A cell in quotation marks, as R writes them, may hold blanks. */
final class BlankSeparatedLines implements Lines {
    private static final char NO_BREAK_SPACE = 0xa0;

    private final String name;
    private final BufferedReader text;
    private long number;

    BlankSeparatedLines(String name, BufferedReader text, long linesBefore) {
        this.name = name;
        this.text = text;
        this.number = linesBefore;
    }

    @Override
    public @Nullable Line next() {
        try {
            for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
                Line line = new Line(++number, split(raw));
                if (!line.isBlank()) {
                    return line;
                }
            }
            return null;
        } catch (IOException e) {
            throw InputFile.unreadable(name, e);
        }
    }

    private static List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start < line.length()) {
            int end = line.charAt(start) == '"' ? Math.max(start, line.indexOf('"', start + 1)) : start;
            while (end < line.length() && !isBlank(line.charAt(end))) {
                end++;
            }
            if (end > start) {
                cells.add(line.substring(start, end));
            }
            start = end + 1;
        }
        return cells;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == NO_BREAK_SPACE;
    }
}
