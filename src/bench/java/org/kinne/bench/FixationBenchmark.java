package org.kinne.bench;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Location;
import org.kinne.numerics.RandomStreams;
import org.kinne.simulate.Population;
import org.kinne.simulate.PopulationProvider;
import org.kinne.simulate.TruthKind;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The fixation truth for 1,000 parents. A study asks for it once, so the suite times the first call in a new JVM. */
@State(Scope.Thread)
public class FixationBenchmark {
    private static final Map<String, Map<String, ?>> POPULATIONS = Map.of(
            "wright-fisher", Map.of("size", 1000),
            "dominant-parent", Map.of("size", 1000, "share", 0.1),
            "dominant-group", Map.of("size", 1000, "fraction", 0.1, "share", 0.5));

    @Param({"wright-fisher", "dominant-parent", "dominant-group"})
    public String model;

    private Population population;
    private UniformRandomProvider random;

    @Setup
    public void prepare() {
        population = PopulationProvider.discover()
                .get(model, Location.NONE)
                .create(POPULATIONS.get(model), Map.of("offspring", 50));
        random = new RandomStreams(1, "fixation").stream(0);
    }

    @Benchmark
    public Map<String, Double> truth() {
        return population.truth(TruthKind.FIXATION, random);
    }
}
