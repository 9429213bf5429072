package org.kinne.dsl.data;

import groovy.lang.GroovyObjectSupport;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;

/** Named values that a script reads as properties: options, or a likelihood's parameters. A wrong name is refused. */
public final class Values extends GroovyObjectSupport {
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])[A-Z]");

    private final String kind;
    private final Map<String, ?> byName;

    /** Takes the word for one value in messages, such as "option". */
    public Values(String kind, Map<String, ?> byName) {
        this.kind = kind;
        this.byName = byName;
    }

    /** Spells a name as YAML and the command line do: {@code meanOffspring} is {@code mean-offspring}. */
    public static String hyphenated(String name) {
        return HUMP.matcher(name).replaceAll(hump -> "-" + hump.group().toLowerCase(Locale.ROOT));
    }

    @Override
    public Object getProperty(String name) {
        Object value = byName.get(name);
        if (value == null) {
            value = byName.get(hyphenated(name));
        }
        if (value == null) {
            throw new BadInputException("There is no " + kind + " '" + name + "'. "
                    + (byName.isEmpty() ? "Declare it first." : Names.suggest(name, byName.keySet())));
        }
        return value;
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        throw new BadInputException("The " + kind + " '" + name + "' cannot be changed. Copy it into a variable.");
    }

    @Override
    public String toString() {
        return byName.toString();
    }
}
