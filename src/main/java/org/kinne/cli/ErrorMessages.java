package org.kinne.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import org.kinne.core.BadInputException;
import org.kinne.core.RunFailedException;
import org.kinne.report.results.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Turns whatever stopped a command into a message and an exit code. */
final class ErrorMessages {
    private ErrorMessages() {}

    /** Prints each message after its kind, such as "warning", keeping its lines but no control characters. */
    static void print(String kind, List<String> messages, PrintWriter err) {
        messages.forEach(
                message -> (kind + ": " + message).lines().map(Terminal::safe).forEach(err::println));
    }

    /** Returns a sink that prints each warning at once. */
    static Consumer<String> warnings(CommandSpec spec) {
        return warning -> print("warning", List.of(warning), spec.commandLine().getErr());
    }

    static int usage(CommandLine.ParameterException error, PrintWriter err) {
        if (error.getCause() instanceof BadInputException cause) {
            return failure(cause, false, err);
        }
        err.println("error: " + error.getMessage());
        CommandLine command = error.getCommandLine();
        if (!CommandLine.UnmatchedArgumentException.printSuggestions(error, err) && command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Main.BAD_INPUT;
    }

    static int failure(Throwable error, boolean debug, PrintWriter err) {
        if (error instanceof BadInputException || error instanceof RunFailedException) {
            print("error", List.of(String.valueOf(error.getMessage())), err);
        } else if (error instanceof OutOfMemoryError) {
            err.println("error: Java ran out of memory. Give it more, for example with KINNE_JAVA_OPTS=-Xmx8g.");
        } else {
            err.println(
                    "error: kinne failed unexpectedly (" + error + "). Please report it, with the output of --debug.");
        }
        if (debug) {
            error.printStackTrace(err);
        }
        return BadInputException.isBehind(error) ? Main.BAD_INPUT : 1;
    }
}
