package org.kinne.report.plot;

import java.util.stream.DoubleStream;

/**
 * A value with limits, any of which may be infinite or undefined.
 *
 * @param series an index that keeps one colour and shape throughout a page
 * @param name the series' name in the legend, or nothing for no legend
 * @param hollow whether to draw it unfilled, as a caution that the caption explains
 */
public record Mark(int series, String name, double value, double lower, double upper, boolean hollow) {
    public DoubleStream values() {
        return DoubleStream.of(value, lower, upper);
    }
}
