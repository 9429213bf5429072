package org.kinne.io.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.io.InputLimits;

/** The lines of a table that are not blank, one at a time. */
interface Lines {
    /** Returns the next line, or null at the end. */
    @Nullable
    Line next();

    /** Returns the next lines, at most {@code count} and fewer where they are very wide. */
    default List<Line> take(int count) {
        List<Line> lines = new ArrayList<>();
        long size = 0;
        while (lines.size() < count && size < 4L * InputLimits.LINE_CHARACTERS) {
            Line line = next();
            if (line == null) {
                break;
            }
            lines.add(line);
            size += line.cells().stream().mapToLong(cell -> cell.length() + 10L).sum();
        }
        return lines;
    }

    /** Returns {@code first}, and then these lines. */
    default Lines after(List<Line> first) {
        Iterator<Line> ahead = first.iterator();
        return () -> ahead.hasNext() ? ahead.next() : next();
    }
}
