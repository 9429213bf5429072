package org.kinne.simulate;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.kinne.core.Described;
import org.kinne.core.Option;
import org.kinne.core.Options;

/**
 * A population model as users name it.
 *
 * @param options the keys of a scenario's {@code population}
 * @param sampleOptions the keys of its {@code sample}, whose names differ from those
 * @param factory takes the population's and the sample's values; it validates, and leaves slow work for later
 */
public record PopulationType(
        String name,
        String summary,
        List<Option<?>> options,
        List<Option<?>> sampleOptions,
        List<String> citations,
        BiFunction<Options, Options, Population> factory)
        implements Described {
    public PopulationType {
        options = List.copyOf(options);
        sampleOptions = List.copyOf(sampleOptions);
        citations = List.copyOf(citations);
    }

    /** Makes a population from plain Java values. */
    public Population create(Map<String, ?> population, Map<String, ?> sample) {
        return factory.apply(
                Options.bind(options, population, name), Options.bind(sampleOptions, sample, "the sample"));
    }
}
