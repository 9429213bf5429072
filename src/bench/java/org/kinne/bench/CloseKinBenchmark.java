package org.kinne.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kinne.core.Location;
import org.kinne.core.Sample;
import org.kinne.estimate.Context;
import org.kinne.estimate.Estimator;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.numerics.RandomStreams;
import org.kinne.simulate.Population;
import org.kinne.simulate.PopulationProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Populations of varCKMR's design, at shape 1 and no growth, each with its own vital rates. */
@State(Scope.Thread)
public class CloseKinBenchmark {
    private static final int SURVEYS = 16;

    private final Population ordinary = design(1);
    private final Population tenfold = design(10);
    private final RandomStreams streams = new RandomStreams(1, "close-kin");
    private final List<Sample> surveys = IntStream.range(0, SURVEYS)
            .mapToObj(i -> ordinary.draw(streams.stream(i)).sample())
            .toList();
    private final Estimator wald = Method.parse("ckmr:intervals=wald").estimator();
    private final Context context = Context.of(0.95);
    private int calls;

    private static Population design(int scale) {
        double least = 2 * Math.exp(-1);
        Map<String, ?> population = Map.of(
                "founders",
                List.of(7000 * scale, 2500 * scale, 500 * scale),
                "fecundity",
                List.of(least, 4 * least, 9 * least),
                "max-fecundity-factor",
                Math.exp(0.5),
                "survival",
                List.of(0.2, 0.1),
                "max-survival",
                List.of(0.2, 0.4),
                "adjust",
                "survival",
                "growth",
                1,
                "shape",
                1,
                "burn-in",
                30,
                "years",
                20);
        return PopulationProvider.discover()
                .get("age-structured", Location.NONE)
                .create(population, Map.of("sampling-years", 10, "per-root-cohort", 2.5));
    }

    @Benchmark
    public Sample simulate() {
        return ordinary.draw(streams.stream(calls++ % SURVEYS)).sample();
    }

    @Benchmark
    public Sample simulateTenfold() {
        return tenfold.draw(streams.stream(calls++ % SURVEYS)).sample();
    }

    @Benchmark
    public Findings fit() {
        return wald.estimate(surveys.get(calls++ % SURVEYS), context);
    }
}
