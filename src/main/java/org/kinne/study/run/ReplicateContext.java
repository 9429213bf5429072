package org.kinne.study.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.kinne.estimate.Context;
import org.kinne.numerics.RandomStreams;

/** What the estimators of one replicate are given in turn. It notices whether any of them used randomness. */
final class ReplicateContext {
    private final double level;
    private final long replicate;
    private boolean usedRandom;

    ReplicateContext(double level, long replicate) {
        this.level = level;
        this.replicate = replicate;
    }

    long replicate() {
        return replicate;
    }

    boolean usedRandom() {
        return usedRandom;
    }

    /** Returns the context of the estimator that owns {@code streams}. */
    Context using(RandomStreams streams) {
        return new Context() {
            private @Nullable UniformRandomProvider random;

            @Override
            public double level() {
                return level;
            }

            @Override
            public UniformRandomProvider random() {
                if (random == null) {
                    usedRandom = true;
                    random = streams.stream(replicate);
                }
                return random;
            }

            @Override
            public boolean wantsDiagnostics() {
                return false;
            }
        };
    }
}
