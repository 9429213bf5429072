package org.kinne.report.plot;

/** The points of {@link Mark}s. Hollow ones are drawn over filled ones, so that the legend has every series, filled. */
final class Points {
    private final Layer filled;
    private final Layer hollow;

    Points(Chart chart, String... columnNames) {
        filled = chart.layer("point", columnNames).with("size", 2.8).with("stroke", 0.8);
        hollow = chart.layer("point", columnNames)
                .with("size", 2.8)
                .with("stroke", 0.8)
                .with("fill", Palette.WHITE);
    }

    void add(Mark mark, Object... values) {
        filled.add(values);
        if (mark.hollow()) {
            hollow.add(values);
        }
    }
}
