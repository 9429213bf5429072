package org.kinne.dsl.language;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;

/** What belongs to one call of a scripted estimator, population or measure, on the thread that makes it. */
public final class Call {
    private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();

    private final @Nullable Supplier<UniformRandomProvider> source;
    private final double level;
    private final Map<String, @Nullable Object> variables = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable UniformRandomProvider stream;

    /**
     * Starts a call.
     *
     * @param source asked once, and only if the script draws; null where it must not
     * @param level that of intervals, or NaN outside an estimator
     */
    public Call(@Nullable Supplier<UniformRandomProvider> source, double level) {
        this.source = source;
        this.level = level;
    }

    /** Returns a call with no random stream and no level. */
    public static Call plain() {
        return new Call(null, Double.NaN);
    }

    /** Returns the call in progress; at the top of a script, a {@link #plain} one. */
    public static Call current() {
        Call call = CURRENT.get();
        return call == null ? plain() : call;
    }

    <T extends @Nullable Object> T run(Supplier<T> body) {
        Call outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return body.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public UniformRandomProvider stream() {
        if (stream == null) {
            if (source == null) {
                throw new BadInputException("There is no random stream here. Random numbers belong to a replicate, so"
                        + " draw them inside an estimator or a population, and not in a memoized function.");
            }
            stream = source.get();
        }
        return stream;
    }

    public double level() {
        if (Double.isNaN(level)) {
            throw new BadInputException("The level of intervals is known only inside an estimator.");
        }
        return level;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Variables that the script set during this call without declaring them. */
    Map<String, @Nullable Object> variables() {
        return variables;
    }
}
