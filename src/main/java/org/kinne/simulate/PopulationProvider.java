package org.kinne.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.kinne.core.Registry;

/** A source of population models, found through {@link java.util.ServiceLoader}, as the built-in ones are. */
public interface PopulationProvider {
    List<PopulationType> populations();

    /** Returns the models of every provider on the class path. */
    static Registry<PopulationType> discover() {
        List<PopulationType> types = new ArrayList<>();
        ServiceLoader.load(PopulationProvider.class, PopulationProvider.class.getClassLoader())
                .forEach(provider -> types.addAll(provider.populations()));
        return new Registry<>("population model", types);
    }
}
