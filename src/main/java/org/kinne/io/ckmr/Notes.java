package org.kinne.io.ckmr;

import java.util.ArrayList;
import java.util.List;
import org.kinne.core.Location;
import org.kinne.io.table.Table;

/** What was read, and what the user should be warned of, gathered while several files are read. */
public record Notes(List<String> reading, List<String> warnings) {
    public Notes() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    /** Records how one of several tables was read. */
    void addReading(Table table, String more) {
        reading.add(table.name() + ": " + table.reading() + more);
    }

    /** Warns of some rows, if there are any: the warning is followed by their number and the first of them. */
    void warnOf(List<Location> rows, String warning) {
        if (!rows.isEmpty()) {
            warnings.add(warning + " (" + (rows.size() == 1 ? "" : rows.size() + " rows, the first at ") + rows.get(0)
                    + ").");
        }
    }
}
