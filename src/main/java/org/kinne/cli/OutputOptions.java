package org.kinne.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kinne.report.html.ReportFile;
import org.kinne.report.results.Terminal;
import picocli.CommandLine;

/** The options {@code --format} and {@code --report}. */
final class OutputOptions {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    @CommandLine.Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = FormatName.class,
            description = "What to print: table (the default), json or csv.")
    Format format = Format.TABLE;

    private @Nullable ReportFile report;

    @CommandLine.Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a self-contained page with plots. It replaces only an earlier report.")
    void setReport(Path file) {
        report = new ReportFile(file);
    }

    boolean wantsReport() {
        return report != null;
    }

    /** Hands the report's file to {@code writer}, if a report was asked for. */
    void writeReport(Consumer<ReportFile> writer, PrintWriter err) {
        if (report != null) {
            writer.accept(report);
            err.println(Terminal.safe("Wrote " + report.path()));
        }
    }

    static final class FormatName implements CommandLine.ITypeConverter<Format> {
        @Override
        public Format convert(String name) {
            return Arrays.stream(Format.values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + name + "' is not a format. Choose table, json or csv."));
        }
    }
}
