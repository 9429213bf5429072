package org.kinne.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kinne.estimate.Diagnostic;

/** Draws what is known about a size from its {@link Limits}. */
final class Curves {
    private static final int STEPS = 30;
    private static final double STEP = 0.1;

    private Curves() {}

    /** At the limit for a score z, the profile lies z^2 / 2 below its maximum. */
    static Diagnostic.Curve profile(String quantity, Limits limits) {
        return draw("Profile likelihood of ", quantity, "log-likelihood below the maximum", limits, z -> -z * z / 2);
    }

    /** The density of ln Ne is the normal density of the score, over the slope of ln Ne against it. */
    static Diagnostic.Curve posterior(String quantity, Limits limits) {
        return draw("Posterior of ", quantity, "density of ln " + quantity, limits, z -> {
            double rise = Math.log(limits.at(z + STEP / 100) / limits.at(z));
            return Limits.NORMAL.density(z) * STEP / 100 / rise;
        });
    }

    private static Diagnostic.Curve draw(
            String title, String quantity, String yLabel, Limits limits, DoubleUnaryOperator height) {
        List<Double> sizes = new ArrayList<>();
        List<Double> heights = new ArrayList<>();
        for (int i = -STEPS; i <= STEPS; i++) {
            double size = limits.at(i * STEP);
            double y = height.applyAsDouble(i * STEP);
            // Several scores share a limit that is on a bound; the curve there has the height of the innermost.
            boolean innermost = i == 0 || size != limits.at((i - Integer.signum(i)) * STEP);
            if (innermost && Double.isFinite(size) && Double.isFinite(y)) {
                sizes.add(size);
                heights.add(y);
            }
        }
        return new Diagnostic.Curve(title + quantity, quantity, yLabel, true, sizes, heights);
    }
}
