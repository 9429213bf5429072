package org.kinne.io.table;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;

/**
 * A table's lines from its header on.
 *
 * @param delimiter what separates the cells, or null in a worksheet
 * @param description how the file was saved, as far as it has been read
 * @param above the text of the lines above the header
 */
record Grid(Lines lines, @Nullable Delimiter delimiter, Supplier<String> description, List<String> above) {
    static BadInputException empty(String name) {
        return new BadInputException(
                Location.of(name), "The file is empty. Give the file that holds the data, or export it again.");
    }
}
