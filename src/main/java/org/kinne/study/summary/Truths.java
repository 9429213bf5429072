package org.kinne.study.summary;

import java.util.List;
import java.util.Map;

/** The true values of one replicate, for each kind of truth that the study asks for, in its order. */
public record Truths(List<Map<String, Double>> byKind) {
    /** The position that stands for no kind, in the row of a quantity that has no truth. */
    static final int NONE = -1;

    /** Returns the truth of the kind at this position, or NaN. */
    public double get(int kind, String quantity) {
        return kind == NONE ? Double.NaN : byKind.get(kind).getOrDefault(quantity, Double.NaN);
    }

    boolean has(int kind, String quantity) {
        return byKind.get(kind).containsKey(quantity);
    }

    boolean hasAny(String quantity) {
        for (Map<String, Double> values : byKind) {
            if (values.containsKey(quantity)) {
                return true;
            }
        }
        return false;
    }
}
