package org.kinne.core;

import java.util.StringJoiner;

/** The values that a numeric option accepts. An infinite end that is included lets the user write {@code Inf}. */
public record Range(double lower, boolean includesLower, double upper, boolean includesUpper) {
    public static final Range FINITE = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = open(0, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE_OR_INFINITE = new Range(0, false, Double.POSITIVE_INFINITY, true);
    public static final Range NON_NEGATIVE = new Range(0, true, Double.POSITIVE_INFINITY, false);
    public static final Range PROBABILITY = closed(0, 1);

    public static Range closed(double lower, double upper) {
        return new Range(lower, true, upper, true);
    }

    public static Range open(double lower, double upper) {
        return new Range(lower, false, upper, false);
    }

    public boolean contains(double value) {
        return (includesLower ? value >= lower : value > lower) && (includesUpper ? value <= upper : value < upper);
    }

    /** Returns the limits in words, such as "from 0 to 1"; empty when there are none. */
    public String describe() {
        String from = Numbers.exact(lower);
        String to = Numbers.exact(upper);
        if (includesLower && includesUpper && Double.isFinite(lower) && Double.isFinite(upper)) {
            return "from " + from + " to " + to;
        }
        StringJoiner limits = new StringJoiner(" and ");
        if (Double.isFinite(lower)) {
            limits.add((includesLower ? "of at least " : "above ") + from);
        }
        if (Double.isFinite(upper)) {
            limits.add((includesUpper ? "of at most " : "below ") + to);
        }
        return limits + (contains(Double.POSITIVE_INFINITY) ? ", or Inf" : "");
    }
}
