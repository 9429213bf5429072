package org.kinne.estimate;

import java.util.List;
import java.util.function.Function;
import org.kinne.core.Described;
import org.kinne.core.Option;
import org.kinne.core.Options;

/** A method as users name it, and how to make an {@link Estimator} from its options. */
public record EstimatorType(
        String name,
        String summary,
        List<Option<?>> options,
        List<String> citations,
        Function<Options, Estimator> factory)
        implements Described {
    public EstimatorType {
        options = List.copyOf(options);
        citations = List.copyOf(citations);
    }
}
