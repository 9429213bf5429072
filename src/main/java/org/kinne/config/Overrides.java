package org.kinne.config;

import java.util.Map;
import java.util.TreeMap;
import org.kinne.core.Location;
import org.kinne.core.Node;

/** Values from the command line that replace those of a study or model. */
public final class Overrides {
    private Overrides() {}

    /** Returns {@code keys} with each of {@code values}, placed at the option that is called after its key. */
    public static Node.Mapping apply(Node.Mapping keys, Map<String, String> values) {
        Node.Mapping changed = keys;
        for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
            changed =
                    changed.with(value.getKey(), new Node.Scalar(value.getValue(), Location.of("--" + value.getKey())));
        }
        return changed;
    }
}
