package org.kinne.dsl;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Names;

/**
 * A word of the DSL with its arguments, as in {@code population 'wright-fisher', size: 100}.
 *
 * @param values the arguments that have no name
 * @param body the closure that ends the statement, if one does
 */
record Statement(
        String word,
        Map<String, @Nullable Object> named,
        List<@Nullable Object> values,
        @Nullable Closure<?> body,
        Location place) {
    /** Groovy passes all named arguments first, as one map. */
    static Statement of(String word, Object[] arguments, Location place) {
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(arguments));
        Closure<?> body = null;
        if (!values.isEmpty() && values.get(values.size() - 1) instanceof Closure<?> last) {
            body = last;
            values.remove(values.size() - 1);
        }
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        // A map in a variable follows the name instead: population 'pareto', settings.
        int at = values.size() == 2
                        && word.matches("population|estimator|scenario")
                        && values.get(1) instanceof Map<?, ?>
                ? 1
                : 0;
        if (values.stream().filter(Map.class::isInstance).count() == 1 && values.get(at) instanceof Map<?, ?> map) {
            map.forEach((key, value) -> named.put(String.valueOf(key), value));
            values.remove(at);
        }
        return new Statement(word, named, values, body, place);
    }

    /** Returns the one unnamed argument, which names what is declared. */
    String name() {
        if (values.size() != 1
                || !(values.get(0) instanceof CharSequence name)
                || name.toString().isBlank()) {
            throw refusal("'" + word + "' needs one name in quotes, as in " + word + "('my-name').");
        }
        return name.toString();
    }

    Closure<?> requireBody() {
        if (body == null) {
            throw refusal("'" + word + "' needs a block in braces here, as in " + word
                    + (values.isEmpty() ? "" : "('my-name')") + " { ... }.");
        }
        return body;
    }

    /** Refuses any named argument that is not in {@code known}. */
    void allowOnly(List<String> known) {
        for (String key : named.keySet()) {
            if (!known.contains(key)) {
                throw refusal("Unknown key '" + key + "' for '" + word + "'. " + Names.suggest(key, known));
            }
        }
    }

    BadInputException unknown(String where, List<String> known) {
        return refusal("Unknown word '" + word + "' " + where + ". " + Names.suggest(word, known));
    }

    BadInputException refusal(String problem) {
        return new BadInputException(place, problem);
    }
}
