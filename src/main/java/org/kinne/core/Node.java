package org.kinne.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A setting as the user wrote it in YAML, in Groovy or on the command line: not yet validated, but located. */
public sealed interface Node {
    Location location();

    /** One value, kept as text until an {@link Option} says what it should be. */
    record Scalar(String text, Location location) implements Node {}

    /** A list of settings. */
    record Sequence(List<Node> items, Location location) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** A key, the place where it stands, and its value. */
    record Entry(String key, Location location, Node value) {}

    /** Settings by key, in the order written. A repeated key is refused. */
    record Mapping(List<Entry> entries, Location location) implements Node {
        public Mapping {
            entries = List.copyOf(entries);
            Map<String, Entry> seen = new HashMap<>();
            for (Entry entry : entries) {
                Entry first = seen.putIfAbsent(entry.key(), entry);
                if (first != null) {
                    long line = first.location().line();
                    throw new BadInputException(
                            entry.location(),
                            "The key '" + entry.key() + "' is repeated"
                                    + (line > 0 ? " (first on line " + line + ")" : "") + ". Keep one of them.");
                }
            }
        }

        public Optional<Node> find(String key) {
            return entries.stream().filter(e -> e.key().equals(key)).findFirst().map(Entry::value);
        }

        /** Returns the value of {@code key}, or refuses with a message about {@code owner}, such as "a scenario". */
        public Node require(String key, String owner) {
            return find(key)
                    .orElseThrow(() -> new BadInputException(
                            location, "The key '" + key + "' is missing from " + owner + ". Add it."));
        }

        /** Refuses any key that is not in {@code known}, suggesting the nearest. */
        public void allowOnly(Collection<String> known, String owner) {
            for (Entry entry : entries) {
                if (!known.contains(entry.key())) {
                    throw new BadInputException(
                            entry.location(),
                            "Unknown key '" + entry.key() + "' for " + owner + ". "
                                    + Names.suggest(entry.key(), known));
                }
            }
        }

        public Mapping without(String... keys) {
            List<String> dropped = List.of(keys);
            return new Mapping(
                    entries.stream().filter(e -> !dropped.contains(e.key())).toList(), location);
        }

        /** Returns a copy in which {@code key} has {@code value}, in its old position if it had one. */
        public Mapping with(String key, Node value) {
            Map<String, Entry> changed = new LinkedHashMap<>();
            entries.forEach(entry -> changed.put(entry.key(), entry));
            changed.put(key, new Entry(key, value.location(), value));
            return new Mapping(List.copyOf(changed.values()), location);
        }
    }

    /** Converts maps, lists, arrays, numbers, booleans and text, all placed at {@code location}. */
    static Node of(@Nullable Object value, Location location) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            List<Entry> entries = new ArrayList<>();
            map.forEach((key, item) -> entries.add(new Entry(String.valueOf(key), location, of(item, location))));
            return new Mapping(entries, location);
        }
        if (value instanceof Collection<?> items) {
            return new Sequence(items.stream().map(item -> of(item, location)).toList(), location);
        }
        if (value instanceof double[] numbers) {
            return of(Arrays.stream(numbers).boxed().toList(), location);
        }
        if (value instanceof Object[] items) {
            return of(Arrays.asList(items), location);
        }
        if (value instanceof Double number) {
            return new Scalar(Numbers.exact(number), location);
        }
        return new Scalar(value == null ? "" : value.toString(), location);
    }

    /** Returns this node as a mapping, or refuses with a message about {@code what}. */
    default Mapping asMapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw new BadInputException(location(), "Expected keys and values for " + what + ", such as {key: value}.");
    }

    /** Returns the text of a single value, or refuses with a message about {@code what}. */
    default String asText(String what) {
        if (this instanceof Scalar scalar && !scalar.text().isBlank()) {
            return scalar.text();
        }
        throw new BadInputException(
                location(),
                this instanceof Scalar
                        ? "There is no value for " + what + ". Give one."
                        : "Expected a single value for " + what + ", not a list or keys.");
    }

    /** Returns the items of a list; anything else counts as a list of one. */
    default List<Node> asList() {
        return this instanceof Sequence sequence ? sequence.items() : List.of(this);
    }
}
