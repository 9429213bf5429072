package org.kinne.dsl.language;

import groovy.lang.Closure;
import groovy.lang.GString;
import groovy.lang.MetaClass;
import groovy.lang.Reference;
import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.GeneratedClosure;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a script's calls have in common. Captured variables and plain collections are frozen, so a change
 * fails on its own line. Arrays, fields and other collections cannot be, so they are compared after every call.
 */
final class SharedState {
    private static final Set<Class<?>> PLAIN =
            Set.of(ArrayList.class, LinkedHashMap.class, HashMap.class, LinkedHashSet.class, HashSet.class);
    private static final List<Class<?>> IMMUTABLE = List.of(
            String.class,
            Boolean.class,
            Character.class,
            Enum.class,
            Class.class,
            Pattern.class,
            File.class,
            Path.class,
            Temporal.class,
            groovy.lang.Range.class,
            MetaClass.class);
    private static final Pattern IMMUTABLE_PACKAGE =
            Pattern.compile("org\\.kinne\\..*|org\\.apache\\.commons\\.statistics\\.distribution");

    private final Set<Class<?>> scriptClasses;
    private final IdentityHashMap<Object, Object> frozen = new IdentityHashMap<>();
    private final List<Watch> watches = new ArrayList<>();

    private record Watch(
            String name,
            Supplier<@Nullable Object> state,
            @Nullable Object saved) {}

    SharedState(Set<Class<?>> scriptClasses) {
        this.scriptClasses = scriptClasses;
    }

    /** Returns whether calls must take turns, lest one see a change that another undoes before it is checked. */
    boolean isWatched() {
        return !watches.isEmpty();
    }

    void verify() {
        for (Watch watch : watches) {
            if (!Objects.deepEquals(watch.state().get(), watch.saved())) {
                throw SharedStateException.changed("'" + watch.name() + "'");
            }
        }
    }

    void freezeStatics() {
        scriptClasses.forEach(type -> freezeFields(null, type));
    }

    /** Returns what to hold in place of {@code value}, which the script calls {@code name}. */
    @Nullable
    Object freeze(@Nullable Object value, String name) {
        if (value == null) {
            return null;
        }
        if (value instanceof Reference<?> variable) {
            return frozen.containsKey(value) ? frozen.get(value) : freezeVariable(variable, name);
        }
        if (value instanceof GString) {
            return value.toString();
        }
        if (!PLAIN.contains(value.getClass())) {
            watch(value, name);
            return value;
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key, freeze(item, name)));
            return Collections.unmodifiableMap(copy);
        }
        List<@Nullable Object> items = new ArrayList<>();
        ((Collection<?>) value).forEach(item -> items.add(freeze(item, name)));
        return value instanceof Set<?>
                ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
                : Collections.unmodifiableList(items);
    }

    private Object freezeVariable(Reference<?> variable, String name) {
        Constant constant = new Constant(name);
        frozen.put(variable, constant);
        constant.fix(freeze(variable.get(), name));
        return constant;
    }

    /** Guards a value that stays where it is. */
    private void watch(@Nullable Object value, String name) {
        if (value == null || frozen.put(value, value) != null) {
            return;
        }
        if (value instanceof Closure<?> closure && !(value instanceof GeneratedClosure)) {
            freezeWrapper(closure, name);
        } else if (scriptClasses.contains(value.getClass())) {
            for (Class<?> type = value.getClass(); scriptClasses.contains(type); type = type.getSuperclass()) {
                freezeFields(value, type);
            }
        } else if (value.getClass().isArray()) {
            watchArray(value, name);
        } else if (!isImmutable(value)) {
            Supplier<List<?>> contents = contents(value, name);
            watches.add(new Watch(name, contents::get, contents.get()));
            contents.get().forEach(item -> watch(item, name));
        }
    }

    private static Supplier<List<?>> contents(Object value, String name) {
        if (value instanceof Collection<?> items) {
            return () -> new ArrayList<>(items);
        }
        if (value instanceof Map<?, ?> map) {
            return () ->
                    Stream.concat(map.keySet().stream(), map.values().stream()).toList();
        }
        throw SharedStateException.changeable(name, value);
    }

    private void watchArray(Object array, String name) {
        int length = Array.getLength(array);
        Object saved = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, saved, 0, length);
        watches.add(new Watch(name, () -> array, saved));
        if (array instanceof Object[] items) {
            Stream.of(items).forEach(item -> watch(item, name));
        }
    }

    /** Takes the static fields when {@code holder} is null. Groovy's own fields have a dollar in their names. */
    private void freezeFields(@Nullable Object holder, Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            String name = field.getName();
            if (Modifier.isStatic(field.getModifiers()) == (holder == null) && !name.matches("_*\\$.*|metaClass")) {
                field.setAccessible(true);
                Object value = read(field, holder);
                if (!replace(field, holder, freeze(value, name))) {
                    watch(value, name);
                }
                if (!Modifier.isFinal(field.getModifiers()) && !(value instanceof Reference<?>)) {
                    watches.add(new Watch(name, () -> read(field, holder), read(field, holder)));
                }
            }
        }
    }

    /** Looks inside a curried, composed or memoized closure, or a method pointer. */
    private void freezeWrapper(Closure<?> wrapper, String name) {
        watch(wrapper.getOwner(), name);
        for (Class<?> type = wrapper.getClass(); type != Closure.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                Object value = Modifier.isStatic(field.getModifiers()) ? null : read(field, wrapper);
                if (value instanceof Closure<?> inner) {
                    watch(inner, name);
                    if (type.getSimpleName().equals("MemoizeFunction")) {
                        replace(field, wrapper, remembered(inner, name));
                    }
                } else if (value instanceof Object[] curried) {
                    Arrays.setAll(curried, i -> freeze(curried[i], name));
                }
            }
        }
    }

    /** Whichever replicate asks first fills a cache, so its result must be read-only and owe nothing to that replicate. */
    private Closure<@Nullable Object> remembered(Closure<?> function, String name) {
        return new Closure<>(function) {
            @Override
            public @Nullable Object call(Object... arguments) {
                return new SharedState(scriptClasses).freeze(Call.plain().run(() -> function.call(arguments)), name);
            }
        };
    }

    private static boolean isImmutable(Object value) {
        String home = value.getClass().getPackageName();
        return (value instanceof Number && !home.endsWith(".atomic"))
                || IMMUTABLE.stream().anyMatch(type -> type.isInstance(value))
                || IMMUTABLE_PACKAGE.matcher(home).matches();
    }

    private static @Nullable Object read(Field field, @Nullable Object holder) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("An accessible field could not be read", e);
        }
    }

    /** Returns false for a field that is static and final, in a record, or of too narrow a type. */
    private static boolean replace(Field field, @Nullable Object holder, @Nullable Object value) {
        try {
            field.set(holder, value);
            return true;
        } catch (IllegalAccessException | IllegalArgumentException e) {
            return false;
        }
    }
}
