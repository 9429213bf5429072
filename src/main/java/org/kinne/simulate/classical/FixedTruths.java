package org.kinne.simulate.classical;

import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Sample;
import org.kinne.simulate.Draw;
import org.kinne.simulate.Population;
import org.kinne.simulate.TruthKind;

/** A population whose truths are its parameters. */
record FixedTruths(Map<String, Double> parameters, Function<UniformRandomProvider, Sample> sampler)
        implements Population {
    @Override
    public Draw draw(UniformRandomProvider random) {
        Sample sample = sampler.apply(random);
        return () -> sample;
    }

    @Override
    public boolean hasTruth(TruthKind kind) {
        return kind == TruthKind.EXPECTED;
    }

    @Override
    public Map<String, Double> truth(TruthKind kind, UniformRandomProvider random) {
        return hasTruth(kind) ? parameters : Map.of();
    }
}
