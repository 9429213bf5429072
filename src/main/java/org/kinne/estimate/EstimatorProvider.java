package org.kinne.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.kinne.core.Registry;

/** A source of estimators, found through {@link java.util.ServiceLoader}. The built-in ones come the same way. */
public interface EstimatorProvider {
    List<EstimatorType> estimators();

    /** Returns the estimators of every provider on the class path. */
    static Registry<EstimatorType> discover() {
        List<EstimatorType> types = new ArrayList<>();
        ServiceLoader.load(EstimatorProvider.class, EstimatorProvider.class.getClassLoader())
                .forEach(provider -> types.addAll(provider.estimators()));
        return new Registry<>("estimator", types);
    }
}
