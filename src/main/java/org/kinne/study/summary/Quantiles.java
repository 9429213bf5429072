package org.kinne.study.summary;

import java.util.Arrays;

/** The distribution of a score over the replicates, infinite values included. */
public final class Quantiles {
    private static final double Z_95 = 1.959963984540054;
    /** A report needs no more than this many quantiles of the finite values. */
    private static final int KEPT = 400;

    private final double[] values;
    private final long[] cumulative;

    Quantiles(double[] values, long[] cumulative) {
        this.values = values;
        this.cumulative = cumulative;
    }

    public long count() {
        return values.length == 0 ? 0 : cumulative[values.length - 1];
    }

    /** Returns the quantile at {@code probability} (R's default definition), or NaN when nothing was counted. */
    public double at(double probability) {
        if (count() == 0) {
            return Double.NaN;
        }
        double rank = Math.min(1, Math.max(0, probability)) * (count() - 1);
        double below = ranked((long) Math.floor(rank));
        double above = ranked((long) Math.ceil(rank));
        double part = rank - Math.floor(rank);
        return below == above ? below : (1 - part) * below + part * above;
    }

    private double ranked(long rank) {
        int found = Arrays.binarySearch(cumulative, rank + 1);
        return values[found >= 0 ? found : -found - 1];
    }

    /** Returns the median, with an error from the order statistics that bound it with 95% confidence. */
    Measured median(double inflation) {
        double reach = Z_95 * inflation * 0.5 / Math.sqrt((double) count());
        return new Measured(at(0.5), count() < 2 ? Double.NaN : (at(0.5 + reach) - at(0.5 - reach)) / (2 * Z_95));
    }

    /** Returns a coarser copy, whose memory is bounded: runs of rare values are joined at their middle one. */
    Quantiles thinned() {
        long step = count() / KEPT;
        double[] keptValues = new double[values.length];
        long[] keptCumulative = new long[values.length];
        int kept = 0;
        long start = 0;
        for (int i = 0; i < values.length; i++) {
            boolean endsRun = i == 0 || i >= values.length - 2 || cumulative[i + 1] - start > step;
            if (endsRun) {
                keptValues[kept] = ranked((start + cumulative[i] - 1) / 2);
                keptCumulative[kept++] = cumulative[i];
                start = cumulative[i];
            }
        }
        return new Quantiles(Arrays.copyOf(keptValues, kept), Arrays.copyOf(keptCumulative, kept));
    }
}
