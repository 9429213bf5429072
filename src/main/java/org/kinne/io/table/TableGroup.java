package org.kinne.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Sample;

/**
 * The data of one file, or of one {@code --by} value in it.
 *
 * @param group the {@code --by} value, or null
 * @param reading sentences on what was read
 */
public record TableGroup<S extends Sample>(
        String source, @Nullable String group, S sample, List<String> reading, List<String> warnings) {
    public TableGroup {
        reading = List.copyOf(reading);
        warnings = List.copyOf(warnings);
    }
}
