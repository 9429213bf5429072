package org.kinne.numerics.mcmc;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The draws that a {@link Sampler} kept. */
public final class Chains {
    /** By chain, draw and coordinate. */
    private final double[][][] points;

    Chains(double[][][] points) {
        this.points = points;
    }

    /** Returns the draws of any function of the point, which must not change its argument. */
    public Trace of(ToDoubleFunction<double[]> quantity) {
        return new Trace(Arrays.stream(points)
                .map(chain -> Arrays.stream(chain).mapToDouble(quantity).toArray())
                .toArray(double[][]::new));
    }

    Chains mapped(UnaryOperator<double[]> change) {
        return new Chains(Arrays.stream(points)
                .map(chain -> Arrays.stream(chain).map(change).toArray(double[][]::new))
                .toArray(double[][][]::new));
    }
}
