package org.kinne.estimate;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;
import org.kinne.demography.Recaptures;

class ClassicalContractTest extends EstimatorContract {
    @Override
    protected Map<String, Map<String, ? extends Sample>> samplesByKind() {
        return Map.of(
                "two samples",
                Map.of(
                        "none marked", Recaptures.of(0, 10, 0),
                        "none caught", Recaptures.of(10, 0, 0),
                        "no recaptures", Recaptures.of(50, 40, 0),
                        "one animal", Recaptures.of(1, 1, 1),
                        "all marks recaptured", Recaptures.of(5, 40, 5),
                        "the whole catch marked", Recaptures.of(40, 5, 5),
                        "a census", Recaptures.of(300, 300, 300),
                        "a vast population", Recaptures.of(1_000_000_000, 1_000_000_000, 1),
                        "a vast experiment", Recaptures.of(2_000_000_000, 1_000_000_000, 5_000_000)),
                "several occasions",
                Map.of(
                        "no recaptures", occasions(10, 10, 0, 20, 10, 0),
                        "an empty catch", occasions(10, 0, 0, 10, 10, 2),
                        "no scatter", occasions(10, 10, 1, 20, 10, 2),
                        "all marked", occasions(10, 10, 10, 10, 8, 8),
                        "ordinary", occasions(30, 25, 3, 52, 30, 9, 73, 28, 8)),
                "measurements",
                observations(
                        Observations.Distribution.GAMMA,
                        Map.of(
                                "nearly equal", new double[] {1e9, 1e9 + 1, 1e9 + 3},
                                "equal tenths", new double[] {0.1, 0.1, 0.1},
                                "tiny", new double[] {1e-200, 3e-200, 9e-201},
                                "spread widely", new double[] {1e-250, 1e-30, 1, 1e6})),
                "counts",
                observations(
                        Observations.Distribution.NEGATIVE_BINOMIAL,
                        Map.of(
                                "variance equal to the mean", new double[] {0, 2},
                                "only zeros and ones", new double[] {0, 1, 1, 0, 0, 1, 0},
                                "one winner", new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 2e9},
                                "large", new double[] {1_000_000, 1_002_000, 999_000})));
    }

    private static Recaptures occasions(long... counts) {
        return new Recaptures(IntStream.range(0, counts.length / 3)
                .mapToObj(t -> new Recaptures.Occasion(counts[3 * t], counts[3 * t + 1], counts[3 * t + 2]))
                .toList());
    }

    private static Map<String, Observations> observations(
            Observations.Distribution distribution, Map<String, double[]> particular) {
        Map<String, Observations> samples = new TreeMap<>();
        particular.forEach((name, values) -> samples.put(name, new Observations(distribution, values)));
        samples.put("none", new Observations(distribution));
        samples.put("one", new Observations(distribution, 3));
        samples.put("two", new Observations(distribution, 1, 9));
        samples.put("all zero", new Observations(distribution, 0, 0, 0));
        samples.put("all equal", new Observations(distribution, 2, 2, 2));
        samples.put("with a zero", new Observations(distribution, 0, 1, 7, 2));
        return samples;
    }
}
