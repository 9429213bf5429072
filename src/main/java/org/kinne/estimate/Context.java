package org.kinne.estimate;

import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.core.BadInputException;
import org.kinne.core.Numbers;
import org.kinne.numerics.RandomStreams;

/** What an estimator is given beside the sample. */
public interface Context {
    /** Returns the level of intervals, such as 0.95. */
    double level();

    /** Returns this call's own random stream. Ask only to use it: a study reuses results that needed none. */
    UniformRandomProvider random();

    /** Returns whether diagnostics will be shown. They must not change any estimate or warning. */
    boolean wantsDiagnostics();

    /** Returns a context for one call, whose random stream is fixed by {@code seed}. */
    static Context of(double level, long seed, boolean wantsDiagnostics) {
        record Plain(double level, UniformRandomProvider random, boolean wantsDiagnostics) implements Context {}
        if (!(level > 0 && level < 1)) {
            throw new BadInputException(
                    "The level must be above 0 and below 1, such as 0.95, but is " + Numbers.exact(level) + ".");
        }
        return new Plain(level, new RandomStreams(seed, "estimate").stream(0), wantsDiagnostics);
    }

    /** Returns a context for one call, with no diagnostics. */
    static Context of(double level) {
        return of(level, 0, false);
    }
}
