package org.kinne.io.table;

import org.kinne.demography.Sex;

/** The words and letters by which tables give a sex. */
public final class SexCodes {
    private SexCodes() {}

    public static Sex read(Row row, Column column) {
        return switch (row.isMissing(column) ? "" : ColumnName.key(row.text(column))) {
            // R writes a column of nothing but F as FALSE.
            case "f", "fem", "female", "females", "mother", "dam", "false" -> Sex.FEMALE;
            case "m", "male", "males", "father", "sire" -> Sex.MALE;
            case "", "na", "u", "unk", "unknown", "either" -> Sex.UNKNOWN;
            default -> throw row.reject(column, "F or M, or empty if unknown (programs disagree on 1 and 2)");
        };
    }
}
