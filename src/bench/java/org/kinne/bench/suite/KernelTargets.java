package org.kinne.bench.suite;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kinne.bench.CloseKinBenchmark;
import org.kinne.bench.FixationBenchmark;
import org.kinne.bench.LikelihoodBenchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Single calls on one thread, timed by JMH in JVMs of their own. */
final class KernelTargets {
    private KernelTargets() {}

    static void fixation(Workbench bench, Scoreboard board) throws RunnerException {
        ChainedOptionsBuilder firstCall = new OptionsBuilder()
                .mode(Mode.SingleShotTime)
                .forks(bench.smoke() ? 1 : 3)
                .warmupIterations(0)
                .measurementIterations(1);
        seconds(FixationBenchmark.class, firstCall)
                .forEach((name, time) -> board.atMost("Fixation for 1,000 parents, cold: " + name, 0.2, time, "s"));
    }

    static void likelihood(Workbench bench, Scoreboard board) throws RunnerException {
        seconds(LikelihoodBenchmark.class, warm(bench, 3))
                .forEach((name, time) -> board.atLeast("Fits of 100 offspring: " + name, 2000, 1 / time, "a second"));
    }

    static void closeKin(Workbench bench, Scoreboard board) throws RunnerException {
        Map<String, Double> times = seconds(CloseKinBenchmark.class, warm(bench, 6));
        board.atMost("Close kin: simulating, sampling and tallying", 0.25, times.get("simulate"), "s");
        board.atMost("Close kin: fitting, with Wald errors", 0.02, times.get("fit"), "s");
        double growth = times.get("simulateTenfold") / times.get("simulate");
        board.atMost("Close kin: time to simulate a population ten times larger", 12, growth, "times");
    }

    private static ChainedOptionsBuilder warm(Workbench bench, int warmUpSeconds) {
        TimeValue iteration = TimeValue.milliseconds(bench.smoke() ? 50 : 1000);
        return new OptionsBuilder()
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(bench.smoke() ? 0 : warmUpSeconds)
                .warmupTime(iteration)
                .measurementIterations(bench.smoke() ? 1 : 3)
                .measurementTime(iteration);
    }

    /** Returns the mean seconds of one call, by the benchmark's parameters or, if it has none, its method's name. */
    private static Map<String, Double> seconds(Class<?> benchmarks, ChainedOptionsBuilder settings)
            throws RunnerException {
        settings.include(Pattern.quote(benchmarks.getName()))
                .timeUnit(TimeUnit.SECONDS)
                .threads(1)
                .jvmArgs("-XX:+UseParallelGC", "-Xmn96m")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Map<String, Double> times = new LinkedHashMap<>();
        for (RunResult result : new Runner(settings.build()).run()) {
            BenchmarkParams params = result.getParams();
            String values =
                    params.getParamsKeys().stream().map(params::getParam).collect(Collectors.joining(", "));
            times.put(
                    values.isEmpty() ? result.getPrimaryResult().getLabel() : values,
                    result.getPrimaryResult().getScore());
        }
        return times;
    }
}
