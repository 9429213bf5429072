package org.kinne.dsl.language;

import groovy.lang.Binding;
import groovy.lang.Closure;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A script's undeclared variables. Those set while it loads become constants; those first set during a call belong to
 * that call.
 */
final class Variables extends Binding {
    private final Map<String, @Nullable Object> constants = new HashMap<>();
    private final Map<String, Object> unshareable = new HashMap<>();
    private final Map<String, @Nullable Object> functions = new HashMap<>();
    private volatile boolean sealed;

    void seal(SharedState state) {
        constants.replaceAll((name, value) -> {
            try {
                return state.freeze(value, name);
            } catch (SharedStateException e) {
                // Perhaps only the top of the script needed it, so it is refused when a call reads it.
                unshareable.put(name, Objects.requireNonNull(value));
                return value;
            }
        });
        constants.forEach((name, value) -> {
            if (value instanceof Closure<?> && !unshareable.containsKey(name)) {
                functions.put(name, value);
            }
        });
        sealed = true;
    }

    @Override
    public boolean hasVariable(String name) {
        return constants.containsKey(name) || Call.current().variables().containsKey(name);
    }

    @Override
    public @Nullable Object getVariable(String name) {
        Object refused = unshareable.get(name);
        if (refused != null) {
            throw SharedStateException.changeable(name, refused);
        }
        if (!hasVariable(name)) {
            return super.getVariable(name);
        }
        return (constants.containsKey(name) ? constants : Call.current().variables()).get(name);
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        if (sealed && constants.containsKey(name)) {
            throw SharedStateException.changed("the variable '" + name + "'");
        }
        (sealed ? Call.current().variables() : constants).put(name, value);
    }

    /** Groovy calls whatever it finds here under the name of a missing method, so only closures are shown. */
    @Override
    public Map<String, @Nullable Object> getVariables() {
        return Collections.unmodifiableMap(functions);
    }
}
