package org.kinne.cli;

import org.jspecify.annotations.Nullable;
import org.kinne.config.StudyKeys;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.TimeLimit;
import picocli.CommandLine;

/** The option {@code --time-limit} of commands that have no study to set it. */
final class TimeLimitOptions {
    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop if a script, or one call of it, takes longer (default: 60).")
    private @Nullable String text;

    double seconds() {
        return text == null
                ? TimeLimit.DEFAULT_SECONDS
                : StudyKeys.TIME_LIMIT.parse(Node.of(text, Location.of("--time-limit")));
    }
}
