package org.kinne.dsl.data;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Numbers;
import org.kinne.dsl.language.Program;
import org.kinne.dsl.maths.Lists;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;

/** Reads what an estimator's closure returned. */
final class Returned {
    private static final List<String> PARTS = List.of("value", "lower", "upper", "se", "note");
    private static final String NOT_A_NUMBER = "the script's formula has no value for this sample";

    private Returned() {}

    /**
     * Takes a number, a map of a value with its interval, a {@link Result}, or a map of those by quantity.
     *
     * @param quantity names a value that has no name of its own
     */
    static Findings read(@Nullable Object returned, Supplier<String> quantity) {
        if (returned instanceof Result result) {
            return result.findings();
        }
        if (returned instanceof Map<?, ?> map
                && !map.isEmpty()
                && map.keySet().stream().noneMatch(key -> PARTS.contains(String.valueOf(key)))) {
            return Findings.of(map.entrySet().stream()
                    .map(entry -> estimate(String.valueOf(entry.getKey()), entry.getValue()))
                    .toList());
        }
        return Findings.of(estimate(quantity.get(), returned));
    }

    private static Estimate estimate(String quantity, @Nullable Object returned) {
        if (returned instanceof Result result) {
            return renamed(result.main(), quantity);
        }
        if (returned instanceof Number number) {
            return Double.isNaN(number.doubleValue())
                    ? Estimate.undefined(quantity, NOT_A_NUMBER)
                    : Estimate.of(quantity, number.doubleValue());
        }
        if (returned instanceof Map<?, ?> parts && !parts.isEmpty()) {
            return fromParts(quantity, parts);
        }
        throw new BadInputException(
                "The estimator returned " + Program.kindOf(returned) + " for " + quantity
                        + ". End it with a number, with [value: ..., lower: ..., upper: ...], or with a map such as [Ne: ..., skew: ...].");
    }

    private static Estimate fromParts(String quantity, Map<?, ?> parts) {
        for (Object key : parts.keySet()) {
            if (!PARTS.contains(String.valueOf(key))) {
                throw new BadInputException(
                        "An estimate has no part called '" + key + "'. " + Names.suggest(String.valueOf(key), PARTS));
            }
        }
        if (parts.containsKey("lower") != parts.containsKey("upper")) {
            throw new BadInputException("An interval needs both 'lower' and 'upper'. Use 0 or Inf for an open end.");
        }
        double value = Lists.number(parts.get("value"), "The estimate's 'value'");
        double lower = part(parts, "lower");
        double upper = part(parts, "upper");
        if (lower > upper) {
            throw new BadInputException("The interval's lower limit " + Numbers.brief(lower)
                    + " is above its upper limit " + Numbers.brief(upper) + ". Swap them.");
        }
        Object note = parts.get("note");
        return new Estimate(
                quantity,
                value,
                part(parts, "se"),
                lower,
                upper,
                note != null ? note.toString() : Double.isNaN(value) ? NOT_A_NUMBER : null);
    }

    private static double part(Map<?, ?> parts, String name) {
        return parts.containsKey(name) ? Lists.number(parts.get(name), "The estimate's '" + name + "'") : Double.NaN;
    }

    static Estimate renamed(Estimate estimate, String quantity) {
        return new Estimate(
                quantity, estimate.value(), estimate.se(), estimate.lower(), estimate.upper(), estimate.note());
    }
}
