package org.kinne.study;

import java.util.List;
import org.kinne.core.Described;
import org.kinne.core.Option;
import org.kinne.estimate.Estimate;

/** A performance measure of the user's own: a score for each replicate, whose mean is a column of the summary. */
public record Measure(String name, String summary, Score score) implements Described {
    /** Scores one estimate. It is called from many threads, and depends only on its arguments. */
    public interface Score {
        /** Returns the score, or NaN to leave this replicate out. The estimate may be infinite or undefined. */
        double of(Estimate estimate, double truth);
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public List<String> citations() {
        return List.of();
    }
}
