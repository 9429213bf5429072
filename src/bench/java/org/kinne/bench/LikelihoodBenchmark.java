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
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One fit with its intervals, on samples of 100 offspring of 1,000 mothers with c = 10, or of as many of each sex. */
@State(Scope.Thread)
public class LikelihoodBenchmark {
    private static final int SAMPLES = 256;

    @Param({"ms-robust", "ms-likelihood", "ms-bayes"})
    public String method;

    @Param({"one sex", "two sexes"})
    public String sexes;

    private final Context context = Context.of(0.95);
    private Estimator estimator;
    private List<Sample> samples;
    private int next;

    @Setup
    public void prepare() {
        estimator = Method.parse(method).estimator();
        boolean oneSex = sexes.equals("one sex");
        Population population = PopulationProvider.discover()
                .get(oneSex ? "negative-binomial" : "two-sex", Location.NONE)
                .create(Map.of("size", oneSex ? 1000 : 2000, "shape", 1.0 / 9), Map.of("offspring", 100));
        RandomStreams streams = new RandomStreams(1, "likelihood");
        samples = IntStream.range(0, SAMPLES)
                .mapToObj(i -> population.draw(streams.stream(i)).sample())
                .toList();
    }

    @Benchmark
    public Findings fit() {
        next = (next + 1) % SAMPLES;
        return estimator.estimate(samples.get(next), context);
    }
}
