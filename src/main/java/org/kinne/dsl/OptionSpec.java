package org.kinne.dsl;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Range;
import org.kinne.dsl.maths.Lists;

/**
 * An option that a script declares, before it has a name.
 *
 * @param initial its default, or null if it is required
 * @param limits the named arguments of {@code option(...)}
 */
record OptionSpec(@Nullable Object initial, Map<String, ?> limits) {
    private static final List<String> KEYS = List.of("min", "max", "above", "below", "whole", "choices", "about");

    OptionSpec {
        Node.of(limits, Location.NONE).asMapping("an option").allowOnly(KEYS, "an option");
    }

    /** Takes what stands after an option's name: a default, or the result of {@code option(...)}. */
    static OptionSpec of(@Nullable Object value) {
        return value instanceof OptionSpec spec ? spec : new OptionSpec(value, Map.of());
    }

    Option<?> named(String name) {
        String about = Objects.toString(
                limits.get("about"),
                choices().isEmpty() ? "An option of the script." : "One of " + String.join(", ", choices()) + ".");
        if (initial instanceof Boolean) {
            return withInitial(Option.flag(name, about));
        }
        if (initial instanceof CharSequence || !choices().isEmpty()) {
            return withInitial(Option.text(name, about));
        }
        if (initial instanceof Collection<?>) {
            return withInitial(Option.numbers(name, about, range()));
        }
        if (Boolean.TRUE.equals(limits.get("whole"))) {
            Range range = range();
            long least = (long) (range.includesLower() ? Math.ceil(range.lower()) : Math.floor(range.lower()) + 1);
            long most = (long) (range.includesUpper() ? Math.floor(range.upper()) : Math.ceil(range.upper()) - 1);
            return withInitial(Option.whole(name, about, least, most));
        }
        return withInitial(Option.number(name, about, range()));
    }

    /** Returns the values that a text option is limited to, if it is. */
    List<String> choices() {
        return limits.get("choices") instanceof Collection<?> choices
                ? choices.stream().map(String::valueOf).toList()
                : List.of();
    }

    private <T> Option<T> withInitial(Option<T> option) {
        return initial == null ? option : option.withDefault(option.parse(Node.of(initial, Location.NONE)));
    }

    private Range range() {
        return new Range(
                limit("min", "above", Double.NEGATIVE_INFINITY),
                limits.containsKey("min"),
                limit("max", "below", Double.POSITIVE_INFINITY),
                !limits.containsKey("below"));
    }

    private double limit(String included, String excluded, double otherwise) {
        String key = limits.containsKey(included) ? included : excluded;
        return limits.containsKey(key) ? Lists.number(limits.get(key), "An option's '" + key + "'") : otherwise;
    }
}
