package org.kinne.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only on a terminal. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;

    Progress(long replicates, PrintWriter err) {
        this.err = err;
        bar = !isTerminal()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("Replicates")
                        .setInitialMax(replicates)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> err.append('\r').append(line).flush(), WIDTH))
                        .build();
    }

    /** Java cannot see where standard error goes, so the launcher tells; without it, the console is the best guess. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean isTerminal() {
        String told = System.getProperty("kinne.terminal");
        return told != null ? Boolean.parseBoolean(told) : System.console() != null;
    }

    void advance(long replicates) {
        if (bar != null) {
            bar.stepBy(replicates);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }
}
