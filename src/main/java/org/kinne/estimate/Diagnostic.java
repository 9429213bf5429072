package org.kinne.estimate;

import java.util.List;

/** Evidence behind an estimate, for a report to draw. */
public sealed interface Diagnostic {
    String title();

    /** A profile likelihood or posterior density {@code y} over values {@code x} of a quantity. */
    record Curve(String title, String quantity, String yLabel, boolean logX, List<Double> x, List<Double> y)
            implements Diagnostic {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
        }
    }

    /** Observed counts beside those that the fitted model expects, in classes such as family sizes. */
    record Fit(String title, String classLabel, List<FitClass> classes) implements Diagnostic {
        public Fit {
            classes = List.copyOf(classes);
        }
    }

    /** One class of a {@link Fit}. */
    record FitClass(String label, double observed, double expected) {}
}
