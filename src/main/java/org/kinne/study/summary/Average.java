package org.kinne.study.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.kinne.numerics.ExactSum;

/** The exact mean and variance of a score, and the mean's error when replicates are nested in histories. */
final class Average {
    private final ExactSum sum = new ExactSum();
    private final ExactSum squares = new ExactSum();
    private final Map<Integer, Cluster> histories = new HashMap<>();
    private long count;
    private @Nullable Cluster lastCluster;
    private int lastHistory;

    private static final class Cluster {
        final ExactSum sum = new ExactSum();
        long count;
    }

    /** Counts {@code value} unless it is NaN. */
    void add(double value, Weight weight) {
        if (Double.isNaN(value)) {
            return;
        }
        count += weight.times();
        sum.add(value, weight.times());
        DD square = DD.ofSquare(value);
        squares.add(square.hi(), weight.times());
        squares.add(square.lo(), weight.times());
        if (weight.history() >= 0) {
            Cluster cluster = cluster(weight.history());
            cluster.count += weight.times();
            cluster.sum.add(value, weight.times());
        }
    }

    void add(boolean happened, Weight weight) {
        add(happened ? 1 : 0, weight);
    }

    long count() {
        return count;
    }

    /** Returns how many of the events that were added happened. */
    long total() {
        return sum.value().longValueExact();
    }

    double mean() {
        return sum.over(count);
    }

    /** Returns the variance with divisor n - 1. */
    double variance() {
        if (count < 2 || !squares.isFinite()) {
            return Double.NaN;
        }
        BigDecimal scaled = squares.value()
                .multiply(BigDecimal.valueOf(count))
                .subtract(sum.value().pow(2));
        return Math.max(0, scaled.round(MathContext.DECIMAL128).doubleValue()) / count / (count - 1);
    }

    Measured measured() {
        return new Measured(mean(), Math.sqrt(histories.isEmpty() ? variance() / count : nestedVarianceOfMean()));
    }

    /** Returns a share, whose error for independent replicates is sqrt(p (1 - p) / n). */
    Measured share() {
        double share = mean();
        return histories.isEmpty() ? new Measured(share, Math.sqrt(share * (1 - share) / count)) : measured();
    }

    /** Returns how many times the nesting enlarges the mean's standard error; never less than 1. */
    double inflation() {
        return histories.isEmpty() || !(variance() > 0)
                ? 1
                : Math.max(1, Math.sqrt(nestedVarianceOfMean() * count / variance()));
    }

    /** H/(H - 1) times the sum over histories of (n_h/n)^2 (mean_h - mean)^2. */
    private double nestedVarianceOfMean() {
        double mean = mean();
        double total = 0;
        for (Cluster cluster : new TreeMap<>(histories).values()) {
            double deviation = (cluster.sum.over(cluster.count) - mean) * cluster.count / count;
            total += deviation * deviation;
        }
        return histories.size() < 2 ? Double.NaN : total * histories.size() / (histories.size() - 1);
    }

    private Cluster cluster(int history) {
        if (lastCluster == null || history != lastHistory) {
            lastCluster = histories.computeIfAbsent(history, unused -> new Cluster());
            lastHistory = history;
        }
        return lastCluster;
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeLong(count);
        sum.writeTo(out);
        squares.writeTo(out);
        out.writeInt(histories.size());
        for (Map.Entry<Integer, Cluster> entry : histories.entrySet()) {
            out.writeInt(entry.getKey());
            out.writeLong(entry.getValue().count);
            entry.getValue().sum.writeTo(out);
        }
    }

    void addFrom(DataInput in) throws IOException {
        count += in.readLong();
        sum.addFrom(in);
        squares.addFrom(in);
        for (int left = in.readInt(); left > 0; left--) {
            Cluster cluster = cluster(in.readInt());
            cluster.count += in.readLong();
            cluster.sum.addFrom(in);
        }
    }
}
