package org.kinne.study.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hipparchus.util.OpenIntToDoubleHashMap;

/** Counts in fixed bins: each value is rounded to 11 significant bits, so a quantile is within 0.05% of the exact one. */
final class Histogram {
    private static final int DROPPED_BITS = 42;

    /** Doubles count exactly up to 2^53. */
    private final OpenIntToDoubleHashMap counts = new OpenIntToDoubleHashMap(0.0);

    /** Counts {@code value}, which may be infinite, unless it is NaN. */
    void add(double value, Weight weight) {
        if (!Double.isNaN(value)) {
            long magnitude = Double.doubleToRawLongBits(Math.abs(value));
            int bin = (int) ((magnitude + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS);
            addToBin(value < 0 ? -bin : bin, weight.times());
        }
    }

    private void addToBin(int bin, double count) {
        counts.put(bin, counts.get(bin) + count);
    }

    private int[] sortedBins() {
        int[] bins = new int[counts.getSize()];
        OpenIntToDoubleHashMap.Iterator entries = counts.iterator();
        for (int i = 0; i < bins.length; i++) {
            entries.advance();
            bins[i] = entries.key();
        }
        Arrays.sort(bins);
        return bins;
    }

    Quantiles quantiles() {
        int[] bins = sortedBins();
        double[] values = new double[bins.length];
        long[] cumulative = new long[bins.length];
        for (int i = 0; i < bins.length; i++) {
            values[i] = Math.copySign(Double.longBitsToDouble((long) Math.abs(bins[i]) << DROPPED_BITS), bins[i]);
            cumulative[i] = (long) counts.get(bins[i]) + (i == 0 ? 0 : cumulative[i - 1]);
        }
        return new Quantiles(values, cumulative);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeInt(counts.getSize());
        for (int bin : sortedBins()) {
            out.writeInt(bin);
            out.writeDouble(counts.get(bin));
        }
    }

    void addFrom(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            addToBin(in.readInt(), in.readDouble());
        }
    }
}
