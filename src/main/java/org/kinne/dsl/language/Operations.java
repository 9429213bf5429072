package org.kinne.dsl.language;

import groovy.lang.Closure;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Numbers;

/** What {@link ArithmeticRewriter} puts in place of Groovy's own operations. Only compiled scripts call these. */
public final class Operations {
    private Operations() {}

    /** Refuses a number that a cast to a whole type of this many bits would wrap around. */
    public static @Nullable Object fitting(@Nullable Object value, int bits) {
        if (value instanceof Number number) {
            double limit = Math.scalb(1.0, bits - 1);
            boolean fits = (bits == Long.SIZE && number instanceof Long)
                    || (number.doubleValue() >= -limit && number.doubleValue() < limit);
            if (!fits) {
                throw new BadInputException(Numbers.exact(number.doubleValue()) + " does not fit in "
                        + (bits == Long.SIZE ? "a long" : "an int") + ". Use 'def' or 'double' for it.");
            }
        }
        return value;
    }

    /** {@code target[index] = value}. */
    public static @Nullable Object store(Object target, @Nullable Object index, @Nullable Object value)
            throws Throwable {
        if (target instanceof double[] array
                && index instanceof Integer i
                && i >= 0
                && value instanceof Number number) {
            array[i] = number.doubleValue();
        } else if (target instanceof int[] array
                && index instanceof Integer i
                && i >= 0
                && value instanceof Integer number) {
            array[i] = number;
        } else {
            if (target instanceof int[] || target instanceof long[]) {
                fitting(value, target instanceof int[] ? Integer.SIZE : Long.SIZE);
            }
            send(target, "putAt", index, value);
        }
        return value;
    }

    /** {@code target[index] += value} and its kin, with the index worked out only once. */
    public static @Nullable Object updateAt(
            Object target, @Nullable Object index, Operator operator, @Nullable Object value) throws Throwable {
        Object old = send(target, "getAt", index);
        return store(target, index, operator.apply(old, value));
    }

    /** {@code target.name += value} and its kin, with the target worked out only once. */
    public static @Nullable Object updateProperty(Object target, Object name, Operator operator, @Nullable Object value)
            throws Throwable {
        Object result =
                operator.apply(ScriptBytecodeAdapter.getProperty(Operations.class, target, name.toString()), value);
        ScriptBytecodeAdapter.setProperty(result, Operations.class, target, name.toString());
        return result;
    }

    /** {@code items.sum(...)}, which does not overflow, and is 0 when there are no items. */
    public static @Nullable Object sum(Object items, List<?> arguments) throws Throwable {
        if (!(items instanceof Iterable<?> || (items != null && items.getClass().isArray()))) {
            return send(items, "sum", arguments.toArray());
        }
        int count = arguments.size();
        Closure<?> term = count > 0 && arguments.get(count - 1) instanceof Closure<?> last ? last : null;
        Object total = count > (term == null ? 0 : 1) ? arguments.get(0) : null;
        for (Object item : items instanceof Iterable<?> each ? each : DefaultTypeTransformation.asCollection(items)) {
            Object value = term == null ? item : term.call(item);
            if (value == null) {
                throw new BadInputException("A term of this sum has no value (it is null).");
            }
            total = total == null ? value : Operator.PLUS.apply(total, value);
        }
        return total == null ? Integer.valueOf(0) : total;
    }

    /** Returns a range's end or step as an exact decimal: in doubles, 0.1 to 0.3 by 0.1 would stop at 0.2. */
    public static @Nullable Object decimal(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number == number.intValue() ? (Object) number.intValue() : new BigDecimal(Numbers.exact(number));
        }
        return value;
    }

    /** {@code range.by(step)}, {@code from.step(to, step)} and their kin, in exact decimals. */
    public static @Nullable Object stepping(Object target, String method, List<?> arguments) throws Throwable {
        return send(
                decimal(target),
                method,
                arguments.stream().map(Operations::decimal).toArray());
    }

    /** Calls a method as Groovy code would, so that a failure carries the script's line. */
    static @Nullable Object send(@Nullable Object target, String method, @Nullable Object... arguments)
            throws Throwable {
        return ScriptBytecodeAdapter.invokeMethodN(Operations.class, target, method, arguments);
    }

    /** Runs at each turn of a loop, so that a time limit can end it. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The script was stopped in this loop");
        }
    }
}
