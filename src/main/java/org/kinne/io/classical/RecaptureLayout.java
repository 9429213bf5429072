package org.kinne.io.classical;

import java.util.List;
import org.kinne.demography.Recaptures;
import org.kinne.io.table.Row;

/** One way to write a tagging experiment as a table. */
interface RecaptureLayout {
    /** Returns every occasion of one population in order, the first marking included. */
    List<Recaptures.Occasion> occasions(List<Row> rows, List<String> warnings);

    /** Returns a sentence on what each column was taken for. */
    String reading();
}
