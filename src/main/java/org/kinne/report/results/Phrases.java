package org.kinne.report.results;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Numbers;
import org.kinne.core.Option;
import org.kinne.estimate.Estimate;

/** Values and estimates in words, the same on the terminal and on a page. */
public final class Phrases {
    private Phrases() {}

    /** Returns a number, text, or a list or map of them, rounded for reading. */
    public static String value(@Nullable Object value) {
        if (value == null) {
            return "NA";
        }
        if (value instanceof Double number) {
            return Numbers.brief(number);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Phrases::value).collect(Collectors.joining(", "));
        }
        if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> value(entry.getKey()) + ": " + value(entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return Option.format(value);
    }

    /** Returns a level as it was given: 0.995 is "99.5%". */
    public static String level(double level) {
        return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Returns "5.6 to 6.8", or nothing for an estimate with no limit. */
    public static String interval(Estimate estimate) {
        return Double.isNaN(estimate.lower()) && Double.isNaN(estimate.upper())
                ? ""
                : Numbers.brief(estimate.lower()) + " to " + Numbers.brief(estimate.upper());
    }

    /** Returns "Ne = 6.138 (95% interval 5.6 to 6.8)". */
    public static String answer(Estimate estimate, double level) {
        String value =
                Double.isNaN(estimate.value()) ? " cannot be estimated" : " = " + Numbers.brief(estimate.value());
        String interval = interval(estimate);
        return estimate.quantity()
                + value
                + (interval.isEmpty() ? "" : " (" + level(level) + " interval " + interval + ")");
    }

    /** Returns "weights=none, intercept=true". */
    public static String settings(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Option.format(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Returns "1 group" or "1,200 groups". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
