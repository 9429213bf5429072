package org.kinne.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The option {@code --by}. */
final class GroupOptions {
    @CommandLine.Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "Give a separate result for each value of these columns.")
    List<String> by = new ArrayList<>();
}
