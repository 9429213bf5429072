package org.kinne.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An immutable set of named things, in the order of registration. */
public final class Registry<T extends Described> {
    private final String kind;
    private final Map<String, T> byName = new LinkedHashMap<>();

    /** Takes the word for one member in messages, such as "estimator". Two members cannot share a name. */
    public Registry(String kind, List<T> members) {
        this.kind = kind;
        for (T member : members) {
            if (byName.putIfAbsent(member.name(), member) != null) {
                throw new BadInputException(
                        "The " + kind + " '" + member.name() + "' is already defined. Choose another name.");
            }
        }
    }

    public Registry<T> with(List<T> more) {
        return new Registry<>(kind, Stream.concat(all().stream(), more.stream()).toList());
    }

    public List<T> all() {
        return List.copyOf(byName.values());
    }

    public Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the member called {@code name}, or refuses at {@code location} with the nearest name. */
    public T get(String name, Location location) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        location, "Unknown " + kind + " '" + name + "'. " + Names.suggest(name, byName.keySet())));
    }
}
