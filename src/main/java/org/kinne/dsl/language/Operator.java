package org.kinne.dsl.language;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;

/**
 * The arithmetic operators of scripts. Decimals and division are doubles, and whole numbers widen from int to long to
 * double instead of overflowing. Anything but two numbers means what it does in Groovy.
 */
public enum Operator {
    PLUS("+", "plus"),
    MINUS("-", "minus"),
    TIMES("*", "multiply"),
    DIVIDE("/", "div"),
    POWER("**", "power"),
    SHIFT("<<", "leftShift"),
    CARET("^", "xor");

    static final String CARET_MISTAKE = "'^' is not a power in Groovy. Write '**', as in 10 ** 2.";

    private final String symbol;
    private final String groovyMethod;

    Operator(String symbol, String groovyMethod) {
        this.symbol = symbol;
        this.groovyMethod = groovyMethod;
    }

    static Optional<Operator> of(String symbol) {
        return Stream.of(values()).filter(each -> each.symbol.equals(symbol)).findFirst();
    }

    String groovyMethod() {
        return groovyMethod;
    }

    public @Nullable Object apply(@Nullable Object left, @Nullable Object right) throws Throwable {
        if (left instanceof Number a && right instanceof Number b) {
            if (isWhole(a) && isWhole(b)) {
                return ofWholes(a.longValue(), b.longValue());
            }
            if (!staysExact(a, b)) {
                return ofDoubles(a.doubleValue(), b.doubleValue());
            }
        } else if (left == null ? right instanceof Number : right == null && left instanceof Number) {
            throw new BadInputException("One side of '" + symbol + "' has no value (it is null).");
        }
        return Operations.send(left, groovyMethod, right);
    }

    static boolean isWhole(Number number) {
        return number instanceof Integer || number instanceof Long;
    }

    /** Whoever asks for a BigInteger gets Groovy's exact arithmetic, except in division. */
    private boolean staysExact(Number a, Number b) {
        return this != DIVIDE
                && this != CARET
                && (a instanceof BigInteger || isWhole(a))
                && (b instanceof BigInteger || isWhole(b));
    }

    private double ofDoubles(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case SHIFT -> a * Math.pow(2, b);
            case CARET -> throw new BadInputException(CARET_MISTAKE);
        };
    }

    private Number ofWholes(long a, long b) {
        double rounded = ofDoubles((double) a, (double) b);
        // Below 2^62 the exact result surely fits in a long.
        if (this == DIVIDE || !(Math.abs(rounded) < 0x1p62) || rounded != Math.rint(rounded)) {
            return rounded;
        }
        return narrowest(
                switch (this) {
                    case PLUS -> a + b;
                    case MINUS -> a - b;
                    case TIMES -> a * b;
                    case POWER ->
                        Math.abs(rounded) < 0x1p53
                                ? (long) rounded
                                : BigInteger.valueOf(a).pow((int) b).longValue();
                    default -> (long) rounded;
                });
    }

    /** Returns a whole number as an Integer where it fits, so that it serves as an index or a map's key. */
    public static Number narrowest(long value) {
        if (value == (int) value) {
            return (int) value;
        }
        return value;
    }
}
