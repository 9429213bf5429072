package org.kinne.cli;

import org.kinne.core.RunFailedException;
import picocli.CommandLine.Command;

@Command
final class MergeCommand implements Runnable {
    @Override
    public void run() {
        throw new RunFailedException("This command is not built yet.");
    }
}
