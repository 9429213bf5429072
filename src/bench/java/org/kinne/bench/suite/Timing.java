package org.kinne.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, from its start to its end.
 *
 * @param megabytes its peak resident memory in 10^6 bytes; NaN where there is no /proc to say
 */
record Timing(double seconds, double megabytes, String output) {
    private static final int POLL_MILLISECONDS = 10;

    /** Runs a command that must succeed, keeping what it prints in {@code folder}. */
    static Timing of(List<String> command, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        double peak = Double.NaN;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = peakMegabytes(process).orElse(peak);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(err));
        }
        return new Timing(seconds, peak, Files.readString(out));
    }

    /** The launcher replaces itself with the JVM, so the process that was started is the one to watch. */
    private static OptionalDouble peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
