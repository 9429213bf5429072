package org.kinne.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/** Numbers as text, the same in every locale and on every Java version. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d[\\d_]*+(\\.[\\d_]*+)?|\\.\\d[\\d_]*+)([eE][+-]?\\d{1,4})?");

    private Numbers() {}

    /** Returns the shortest text that reads back as {@code value}; {@code Inf}, {@code -Inf} or {@code NA} if none. */
    public static String exact(double value) {
        if (Double.isNaN(value)) {
            return "NA";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return NumberOutput.toString(value, true);
    }

    /** Returns {@code value} for reading: four significant digits, but never fewer than its whole part has. */
    public static String brief(double value) {
        return brief(value, 4);
    }

    public static String brief(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return exact(value);
        }
        double size = Math.abs(value);
        if (size >= 1e12 || size < 1e-5) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        int wholeDigits = (int) Math.floor(Math.log10(size)) + 1;
        return new BigDecimal(value)
                .round(new MathContext(Math.max(digits, wholeDigits)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Reads a decimal such as {@code 0.5}, {@code 1e6} or {@code 10_000}, without rounding. */
    public static Optional<BigDecimal> parse(String text) {
        String trimmed = text.strip();
        return trimmed.length() <= 400 && DECIMAL.matcher(trimmed).matches()
                ? Optional.of(new BigDecimal(trimmed.replace("_", "")))
                : Optional.empty();
    }
}
