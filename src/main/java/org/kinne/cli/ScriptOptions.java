package org.kinne.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Registry;
import org.kinne.core.SourceText;
import org.kinne.core.TimeLimit;
import org.kinne.dsl.Script;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.EstimatorType;
import org.kinne.io.TextFiles;
import org.kinne.study.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Scripts that add to what a command can name, and how long they may take. */
final class ScriptOptions {
    @Spec
    private CommandSpec spec;

    @CommandLine.Option(
            names = "--script",
            paramLabel = "FILE.groovy",
            description = "Add what this script defines; may be repeated. It is code, run with your rights.")
    private List<Path> scripts = new ArrayList<>();

    @Mixin
    private TimeLimitOptions timeLimit;

    private @Nullable Catalog catalog;

    /** Returns what is built in and what the scripts define. They run once. */
    Catalog catalog() {
        if (catalog == null) {
            Catalog loaded = Catalog.discover();
            for (Path file : scripts) {
                SourceText source = TextFiles.read(file, ErrorMessages.warnings(spec));
                loaded = Script.load(source, loaded, timeLimit.seconds()).catalog();
            }
            catalog = loaded;
        }
        return catalog;
    }

    /** Without scripts this leaves the rest of the catalog unloaded, since every population would slow the start. */
    Registry<EstimatorType> estimators() {
        return scripts.isEmpty() ? EstimatorProvider.discover() : catalog().estimators();
    }

    /** Returns the work's result, within the time limit if there are scripts; {@code what} is a sentence's subject. */
    <T> T limited(String what, Supplier<T> work) {
        return scripts.isEmpty() ? work.get() : TimeLimit.call(timeLimit.seconds(), what, work);
    }
}
