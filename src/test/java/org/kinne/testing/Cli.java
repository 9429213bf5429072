package org.kinne.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kinne.cli.Main;

/** The outcome of one command, run in this JVM. An array among the arguments stands for its items. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = words(args).toArray(String[]::new);
        int exit = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        Cli result = run(args);
        assertThat(result.exit()).as(result.err()).isZero();
        return result;
    }

    /** Runs a command that must be refused as bad input, with no stack trace, and returns its message. */
    public static String refused(Object... args) {
        Cli result = run(args);
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("\tat ");
        return result.err();
    }

    /** Prepares the command in a JVM of its own, for tests of signals, heap limits and class loading. */
    public static ProcessBuilder process(List<String> jvmOptions, Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        words(args).forEach(command::add);
        return new ProcessBuilder(command);
    }

    private static Stream<String> words(Object[] args) {
        return Arrays.stream(args)
                .flatMap(arg -> arg instanceof Object[] items ? words(items) : Stream.of(String.valueOf(arg)));
    }
}
