package org.kinne.kinship;

import java.util.OptionalInt;

/**
 * The adults of one sex that were sampled as candidate parents.
 *
 * @param sampled how many, including those with no offspring in the sample
 * @param pairs G, the parent-offspring pairs found
 * @param matched how many of them have an offspring in the sample; unknown when only pairs were counted
 */
public record SampledParents(int sampled, long pairs, OptionalInt matched) {
    public SampledParents {
        if (sampled < 0 || pairs < 0 || matched.orElse(0) < 0 || matched.orElse(0) > Math.min(sampled, pairs)) {
            throw new IllegalArgumentException(
                    "Impossible counts: " + sampled + " adults, " + pairs + " pairs, " + matched + " matched");
        }
    }
}
