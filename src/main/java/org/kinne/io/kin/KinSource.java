package org.kinne.io.kin;

import java.util.Optional;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.table.Remarks;
import org.kinne.io.table.Table;

/** An open kinship file, with what its reader needs. */
record KinSource(Table table, KinFormat format, KinSettings settings, Optional<Adults> adults, Remarks remarks) {
    /** Notes how the table was saved, once its rows are read; a table without rows is refused. */
    void noteRows() {
        table.requireRows();
        remarks.reading().add(1, table.reading());
        if (table.shortRows() > 0) {
            remarks.warn("Some rows have fewer cells than the header. Check that the cells are missing at the end of"
                    + " the row: otherwise the others stand in the wrong columns.");
        }
    }

    BadInputException reject(String problem) {
        return new BadInputException(Location.of(table.name()), problem);
    }
}
