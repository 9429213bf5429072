package org.kinne.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.kinne.report.reference.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "List the estimators and population models, or show the options of one.",
        footer = {"  kinne list", "  kinne list set-regression"})
final class ListCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "An estimator or a model; or estimators, populations or measures.")
    @Nullable
    String name;

    @Mixin
    ScriptOptions scriptOptions;

    @Override
    public void run() {
        Listing listing = new Listing(scriptOptions.catalog());
        PrintWriter out = spec.commandLine().getOut();
        out.print(name == null ? listing.overview() : listing.of(name));
        out.flush();
    }
}
