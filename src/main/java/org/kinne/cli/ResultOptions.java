package org.kinne.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.kinne.estimate.Context;
import org.kinne.estimate.GroupResult;
import org.kinne.io.table.TableGroup;
import org.kinne.report.html.ResultsReport;
import org.kinne.report.results.Groups;
import org.kinne.report.results.ResultData;
import org.kinne.report.results.ResultText;
import org.kinne.report.results.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The options and output of every command that prints estimates. */
final class ResultOptions {
    private double level = 0.95;

    @Mixin
    OutputOptions output;

    @CommandLine.Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "The level of intervals (default: 0.95).")
    void setLevel(double wanted) {
        level = Context.of(wanted).level();
    }

    double level() {
        return level;
    }

    /** Returns the context for one call of one estimator. */
    Context context(long seed) {
        return Context.of(level, seed, output.format != OutputOptions.Format.CSV || output.wantsReport());
    }

    /** Returns what was found in one group of a table, with the data in brief. */
    GroupResult of(
            TableGroup<?> group,
            Map<String, Object> data,
            List<GroupResult.MethodResult> found,
            GroupResult.Headline headline) {
        return new GroupResult(
                group.source(), group.group(), data, group.reading(), level, found, group.warnings(), headline);
    }

    /** Prints the results and their warnings, and writes the report. */
    void emit(List<GroupResult> results, CommandSpec spec) {

        PrintWriter err = spec.commandLine().getErr();
        Groups groups = new Groups(results);
        output.print(() -> ResultText.of(groups), () -> ResultData.json(results), () -> ResultData.csv(results));
        if (output.format == OutputOptions.Format.CSV) {
            groups.reading().forEach(line -> err.println("read: " + Terminal.safe(line)));
        }
        groups.warnings().forEach(warning -> err.println("warning: " + Terminal.safe(warning)));
        output.writeReport(file -> ResultsReport.write(groups, spec.name(), file));
    }
}
