package org.kinne.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kinne.report.html.ReportFile;
import org.kinne.report.results.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options {@code --format} and {@code --report}. */
final class OutputOptions {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Spec
    private CommandSpec spec;

    @CommandLine.Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "What to print (default: table).")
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

    /** Prints the form that was asked for. */
    void print(Supplier<String> table, Supplier<String> json, Supplier<String> csv) {
        Supplier<String> text = switch (format) {
            case TABLE -> table;
            case JSON -> json;
            case CSV -> csv;
        };
        spec.commandLine().getOut().append(text.get()).flush();
    }

    /** Hands the report's file to {@code writer}, if a report was asked for. */
    void writeReport(Consumer<ReportFile> writer) {
        if (report != null) {
            writer.accept(report);
            spec.commandLine().getErr().println(Terminal.safe("Wrote " + report.path()));
        }
    }
}
