package org.kinne.estimate.ckmr;

import org.kinne.core.Option;
import org.kinne.numerics.mcmc.Sampler;

/** The ways to put an interval around a close-kin estimate. */
public enum Intervals {
    /** Wald intervals whose variance allows for pairs that come in families. */
    SANDWICH,
    /** Wald intervals that take all pairs as independent. */
    WALD,
    /** Profile likelihood, with the cut-off raised as the sandwich raises the variance. */
    PROFILE,
    /** Posterior quantiles, spread out as the sandwich widens the interval. */
    POSTERIOR;

    public static final Option<Intervals> OPTION = Option.choice(
                    "intervals",
                    "How intervals are made. All but wald allow for kin pairs that come in families.",
                    Intervals.class)
            .withDefault(SANDWICH);
    public static final Option<Long> DRAWS = Option.whole("draws", "The draws kept from the posterior.", 400, 1_000_000)
            .withDefault((long) Sampler.DEFAULT_DRAWS);
}
