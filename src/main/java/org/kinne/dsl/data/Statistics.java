package org.kinne.dsl.data;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Sample;
import org.kinne.estimate.Findings;

/** Applies a script's closures to samples. */
public final class Statistics {
    private Statistics() {}

    /** Returns the findings of {@code statistic}, which for two sexes may be applied to each and joined. */
    public static Findings of(Sample sample, Function<SampleView, Findings> statistic) {
        return SampleView.of(sample).apply(statistic);
    }

    /** Returns the findings of a closure that may return anything that {@link Returned} reads. */
    public static Findings returnedBy(Sample sample, Function<SampleView, @Nullable Object> closure) {
        return of(sample, view -> Returned.read(closure.apply(view), view::usualQuantity));
    }
}
