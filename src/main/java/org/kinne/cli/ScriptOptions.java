package org.kinne.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kinne.config.StudyKeys;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.TimeLimit;
import org.kinne.dsl.Script;
import org.kinne.io.TextFiles;
import org.kinne.study.Catalog;
import picocli.CommandLine;

/** Scripts that add to what a command can name, and how long they may take. */
final class ScriptOptions {

    @CommandLine.Option(
            names = "--script",
            paramLabel = "FILE.groovy",
            description = "Add what this script defines; may be repeated. It is code, run with your rights.")
    private List<Path> scripts = new ArrayList<>();

    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The longest that a script, or one call of its estimator, may take (default 60).")
    private @Nullable String timeLimit;

    private @Nullable Catalog catalog;

    /** Returns what is built in and what the scripts define. They run once. */
    Catalog catalog() {
        if (catalog == null) {
            Catalog loaded = Catalog.discover();
            for (Path file : scripts) {
                loaded = Script.load(TextFiles.read(file), loaded, seconds()).catalog();
            }
            catalog = loaded;
        }
        return catalog;
    }

    /** Returns the work's result, within the time limit if there are scripts; {@code what} is a sentence's subject. */
    <T> T limited(String what, Supplier<T> work) {
        return scripts.isEmpty() ? work.get() : TimeLimit.call(seconds(), what, work);
    }

    private double seconds() {
        return timeLimit == null
                ? TimeLimit.DEFAULT_SECONDS
                : StudyKeys.TIME_LIMIT.parse(Node.of(timeLimit, Location.of("--time-limit")));
    }
}
