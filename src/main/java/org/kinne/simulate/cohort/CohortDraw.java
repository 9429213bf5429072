package org.kinne.simulate.cohort;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.kinne.kinship.Cohort;
import org.kinne.simulate.Draw;
import org.kinne.simulate.TruthKind;

/** A sample from one cohort. It belongs to one thread. */
public final class CohortDraw implements Draw {
    private final Cohort sample;
    private final List<BitSet> sampledParents;
    private final Function<UniformRandomProvider, Map<String, Double>> revealRest;
    private @Nullable Map<String, Double> realised;

    CohortDraw(
            Cohort sample,
            List<BitSet> sampledParents,
            Function<UniformRandomProvider, Map<String, Double>> revealRest) {
        this.sample = sample;
        this.sampledParents = sampledParents;
        this.revealRest = revealRest;
    }

    @Override
    public Cohort sample() {
        return sample;
    }

    /**
     * Returns the parents of the sample that were sampled themselves. They are numbered as in the cohort's parentage
     * or, where it has none, by their family's place in {@link FamilySizes#toArray}.
     */
    public BitSet sampledParents(int pool) {
        return pool < sampledParents.size() ? (BitSet) sampledParents.get(pool).clone() : new BitSet();
    }

    /** The rest of the cohort is drawn at the first call; it is the same cohort ever after. */
    @Override
    public Map<String, Double> truth(TruthKind kind, UniformRandomProvider random) {
        if (kind != TruthKind.REALISED) {
            return Map.of();
        }
        if (realised == null) {
            realised = Collections.unmodifiableMap(revealRest.apply(random));
        }
        return realised;
    }
}
