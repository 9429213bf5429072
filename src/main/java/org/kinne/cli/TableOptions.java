package org.kinne.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Names;
import org.kinne.io.table.DecimalMark;
import org.kinne.io.table.Delimiter;
import org.kinne.io.table.TableSettings;
import picocli.CommandLine;

/** The options of every command that reads a table. They are needed only where a file is ambiguous. */
final class TableOptions {
    @CommandLine.Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The worksheet of an xlsx file, by name or number.")
    private @Nullable String sheet;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text encoding, such as windows-1250 (default: detected).")
    private @Nullable String encoding;

    @CommandLine.Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, pipe or blanks (default: detected).")
    private @Nullable String delimiter;

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark (default: detected).")
    private @Nullable DecimalMark decimal;

    @CommandLine.Option(
            names = "--row-names",
            negatable = true,
            description = "Whether rows start with a name that the header leaves out (default: detected).")
    private @Nullable Boolean rowNames;

    @CommandLine.Option(names = "--no-header", description = "There is no header; the columns are called 1, 2, ...")
    private boolean noHeader;

    TableSettings settings() {
        return new TableSettings(
                sheet,
                encoding == null ? null : charset(encoding),
                delimiter == null ? null : delimiter(delimiter),
                decimal,
                rowNames,
                !noHeader);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    Location.of("--encoding"),
                    "Unknown encoding '" + name + "'. Use a name such as UTF-8, UTF-16LE or windows-1252.",
                    e);
        }
    }

    private static Delimiter delimiter(String name) {
        List<String> names = Stream.of(Delimiter.values()).map(Names::of).toList();
        return Delimiter.named(name)
                .orElseThrow(() -> new BadInputException(
                        Location.of("--delimiter"), "Unknown delimiter '" + name + "'. " + Names.suggest(name, names)));
    }
}
