package org.kinne.dsl.maths;

import java.util.Collection;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Numbers;
import org.kinne.dsl.language.Operator;
import org.kinne.dsl.language.Program;

/** Conversions between Java's numbers and a script's. */
public final class Lists {
    private Lists() {}

    /** Takes a list, range or array of numbers. */
    public static double[] doubles(@Nullable Object numbers) {
        if (numbers instanceof double[] array) {
            return array.clone();
        }
        if (numbers == null
                || !(numbers instanceof Collection<?> || numbers.getClass().isArray())) {
            throw new BadInputException(
                    "A list of numbers is needed here, but there is " + Program.kindOf(numbers) + ".");
        }
        Collection<?> items = DefaultTypeTransformation.asCollection(numbers);
        return items.stream()
                .mapToDouble(item -> number(item, "Each item of the list"))
                .toArray();
    }

    /** Returns a number's value, or refuses anything else in a sentence whose subject is {@code what}. */
    public static double number(@Nullable Object value, String what) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new BadInputException(what + " must be a number, but is " + Program.kindOf(value) + ".");
    }

    /** Returns a value that must be a count. */
    public static int count(double value, String what) {
        if (value < 0 || value != (int) value) {
            throw new BadInputException(
                    what + " must be a whole number of at least 0, but is " + Numbers.exact(value) + ".");
        }
        return (int) value;
    }

    /** Returns a whole value as an int or a long, so that it serves as an index or a count. */
    public static Number plain(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
            return Operator.narrowest((long) value);
        }
        return value;
    }
}
