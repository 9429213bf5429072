package org.kinne.dsl.language;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter;
import org.jspecify.annotations.Nullable;

/** The comparisons of scripts. Numbers follow IEEE 754, where Groovy would rank NaN above infinity and -0 below 0. */
public enum Comparison {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!=");

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    static Optional<Comparison> of(String symbol) {
        return Stream.of(values()).filter(each -> each.symbol.equals(symbol)).findFirst();
    }

    public boolean apply(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number a && right instanceof Number b && !(isExact(a) && isExact(b))) {
            return holds(a.doubleValue(), b.doubleValue());
        }
        if (this == EQUAL || this == UNEQUAL) {
            return ScriptBytecodeAdapter.compareEqual(left, right) == (this == EQUAL);
        }
        return holds(ScriptBytecodeAdapter.compareTo(left, right), 0);
    }

    private static boolean isExact(Number number) {
        return Operator.isWhole(number) || number instanceof BigInteger;
    }

    private boolean holds(double a, double b) {
        return switch (this) {
            case LESS -> a < b;
            case AT_MOST -> a <= b;
            case GREATER -> a > b;
            case AT_LEAST -> a >= b;
            case EQUAL -> a == b;
            case UNEQUAL -> a != b;
        };
    }
}
