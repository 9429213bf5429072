package org.kinne.estimate.moment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kinne.estimate.moment.SiblingEstimatorsTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kinne.estimate.Estimate;
import org.kinne.io.table.Column;
import org.kinne.io.table.ColumnName;
import org.kinne.io.table.Row;
import org.kinne.io.table.Table;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Parentage;
import org.kinne.testing.Csv;
import org.kinne.testing.PublicData;
import org.kinne.testing.Tables;

/** The table that the repository weiseell/NbdLamprey2 gives for 17 streams. */
class LampreyTableTest {
    @Test
    void reproducesPwopChaoAndTheJackknife() throws IOException {
        Path table = PublicData.file("colony/lamprey2/genetic.estimates.txt");
        List<Map<String, String>> streams = Csv.rows(Files.readString(table).replace('\t', ','));
        assertThat(streams).hasSize(17);
        for (Map<String, String> stream : streams) {
            Cohort cohort = read(table.resolveSibling(stream.get("Pop") + ".Output.data.BestCluster"));
            Estimate chao = run("parents-chao", cohort).get("parents");
            Estimate jackknife = run("parents-jackknife", cohort).get("parents");
            check(stream, "Nb_PwoP", run("pwop", cohort).get("Ne").value(), 1e-6);
            check(stream, "Ns_Chao", chao.value(), 0.5);
            check(stream, "Chao_uncert", chao.se(), 0.5);
            check(stream, "Ns_Jackknife", jackknife.value(), 1e-6);
            // The table's variance subtracts S_1 / n where centring the squares subtracts S_1^2 / n.
            double n = cohort.offspring();
            double once = (jackknife.value() - Csv.number(stream, "Ns")) * n / (n - 1);
            double uncentred = Math.pow(jackknife.se(), 2) + (n - 1) / n * once * (once - 1) / n;
            check(stream, "Jackknife_uncert", Math.sqrt(uncentred), 1e-6);
        }
    }

    private static void check(Map<String, String> stream, String column, double value, double rounding) {
        assertThat(value).as(stream.get("Pop") + " " + column).isCloseTo(Csv.number(stream, column), within(rounding));
    }

    private static Cohort read(Path file) {
        try (Table table = Table.open(file, Tables.DETECT, List.of(ColumnName.of("MotherID")))) {
            List<Row> rows = table.readAll();
            return Cohort.of(
                    Breeding.DIPLOID,
                    new Parentage(parents(table, rows, "MotherID"), parents(table, rows, "FatherID")));
        }
    }

    private static int[] parents(Table table, List<Row> rows, String header) {
        Column column = table.require(ColumnName.of(header));
        return rows.stream()
                .mapToInt(row -> Integer.parseInt(row.text(column).substring(1)))
                .toArray();
    }
}
