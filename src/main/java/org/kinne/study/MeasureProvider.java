package org.kinne.study;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.kinne.core.Registry;

/** A source of performance measures, found through {@link java.util.ServiceLoader}. */
public interface MeasureProvider {
    List<Measure> measures();

    /** Returns the measures of every provider on the class path. */
    static Registry<Measure> discover() {
        List<Measure> measures = new ArrayList<>();
        ServiceLoader.load(MeasureProvider.class, MeasureProvider.class.getClassLoader())
                .forEach(provider -> measures.addAll(provider.measures()));
        return new Registry<>("measure", measures);
    }
}
