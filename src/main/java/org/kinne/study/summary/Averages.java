package org.kinne.study.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** A fixed number of averages that are stored and merged together. */
final class Averages {
    private final Average[] averages;

    Averages(int count) {
        averages = new Average[count];
        Arrays.setAll(averages, index -> new Average());
    }

    Average get(int index) {
        return averages[index];
    }

    void writeTo(DataOutput out) throws IOException {
        for (Average average : averages) {
            average.writeTo(out);
        }
    }

    void addFrom(DataInput in) throws IOException {
        for (Average average : averages) {
            average.addFrom(in);
        }
    }
}
