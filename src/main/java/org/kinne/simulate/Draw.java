package org.kinne.simulate;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.Sample;

/** One replicate: a sample, and the means to learn the truths that vary between replicates. */
public interface Draw {
    Sample sample();

    /**
     * Returns true values by quantity, for a kind of which {@link Population#truthVaries} holds. Whatever the sample
     * left open, such as the unsampled offspring, is drawn from {@code random}.
     */
    default Map<String, Double> truth(TruthKind kind, UniformRandomProvider random) {
        return Map.of();
    }
}
