package org.kinne.cli;

import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.study.run.Engine;
import org.kinne.study.run.LocalEngine;
import picocli.CommandLine;

/** The option {@code --threads}. */
final class ThreadOptions {
    private static final int MOST_THREADS = 1024;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: all cores). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    Engine engine() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    Location.of("--threads"), "It must be from 1 to " + MOST_THREADS + ", but is " + threads + ".");
        }
        return new LocalEngine(threads);
    }
}
