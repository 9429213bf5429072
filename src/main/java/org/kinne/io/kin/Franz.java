package org.kinne.io.kin;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kinne.core.Range;
import org.kinne.io.table.Column;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;

/** Reads FRANz's parentage.csv, whose two parents carry no sex. */
final class Franz {
    static final ColumnName POSTERIOR = ColumnName.of("Posterior");

    private static final double DOUBTFUL = 0.5;

    private Franz() {}

    static List<KinData> read(KinSource source) {
        Table table = source.table();
        table.allowRaggedRows();
        Column id = table.require(KinColumns.id(source.settings()));
        Column first = table.require(KinColumns.FIRST_PARENT);
        Column second = table.require(KinColumns.SECOND_PARENT);
        Column posterior = table.require(POSTERIOR);
        Pedigree pedigree = new Pedigree(
                source, Roles.UNSEXED, Map.of("offspring", id, "first parent", first, "second parent", second));
        Double threshold = source.settings().calls().minProbability();
        int below = 0;
        for (Row row : BestRows.of(source, pedigree, id, each -> each.number(posterior))) {
            boolean weak = row.number(posterior, Range.PROBABILITY) < Objects.requireNonNullElse(threshold, DOUBTFUL)
                    && !(row.isMissing(first) && row.isMissing(second));
            boolean dropped = weak && threshold != null;
            below += weak ? 1 : 0;
            pedigree.add(row, row.text(id), dropped ? "" : row.text(first), dropped ? "" : row.text(second));
        }
        if (threshold != null) {
            source.remarks().note("Assignments below --min-probability count as missing: " + below + ".");
        } else if (below > 0) {
            source.remarks()
                    .warn("Assignments with a posterior below " + DOUBTFUL + " were used: " + below
                            + ". Leave them out with --min-probability.");
        }
        source.remarks().warn(Pedigree.ONLY_SAMPLED_PARENTS);
        return pedigree.finish();
    }
}
