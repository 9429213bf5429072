package org.kinne.dsl;

import groovy.lang.Closure;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.kinne.core.BadInputException;
import org.kinne.dsl.data.SampleView;
import org.kinne.dsl.data.Values;
import org.kinne.dsl.language.Program;
import org.kinne.dsl.maths.Distribution;
import org.kinne.dsl.maths.Lists;
import org.kinne.numerics.inference.Parameter;
import org.kinne.numerics.inference.Prior;
import org.kinne.numerics.inference.Scale;

/** A {@code parameter 'Ne', min: 1, prior: ...} of a likelihood. Its bounds and start may be closures of the sample. */
record ScriptedParameter(Statement statement) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static ScriptedParameter declare(Statement statement, Program program) {
        statement.allowOnly(List.of("min", "max", "start", "prior"));
        ScriptedParameter parameter = new ScriptedParameter(statement);
        statement.named().forEach((key, value) -> {
            if (value instanceof Closure<?> code) {
                program.keep(code, statement.place());
            } else if (!key.equals("prior")) {
                Lists.number(value, "The '" + key + "' of " + parameter.name());
            } else if (!(value instanceof Distribution)) {
                throw statement.refusal(
                        "A prior must be a distribution, such as logNormal(5, 2), or a closure that gives a log density.");
            }
        });
        return parameter;
    }

    String name() {
        return statement.name();
    }

    boolean hasPrior() {
        return statement.named().containsKey("prior");
    }

    /** Returns the parameter for one sample. Without a prior, a posterior takes it as uniform between its bounds. */
    Parameter resolve(SampleView sample, Values options, boolean forPosterior) {
        double lower = number("min", sample, options).orElse(-INFINITY);
        double upper = number("max", sample, options).orElse(INFINITY);
        if (forPosterior && !hasPrior() && !Double.isFinite(upper - lower)) {
            throw statement.refusal("A posterior needs a prior for '" + name()
                    + "', or finite bounds. Add one, such as prior: logNormal(5, 2).");
        }
        Scale scale = lower > 0 || (lower == 0 && upper == INFINITY) ? Scale.LOG : Scale.LINEAR;
        double start = number("start", sample, options).orElseGet(() -> guess(lower, upper, scale));
        try {
            Parameter parameter = new Parameter(name(), lower, upper, start, scale, Prior.of(value -> 0));
            return forPosterior && hasPrior() ? parameter.withPrior(prior()) : parameter;
        } catch (BadInputException e) {
            throw e.orAt(statement.place());
        }
    }

    private Prior prior() {
        Object prior = Objects.requireNonNull(statement.named().get("prior"));
        return prior instanceof Distribution law
                ? Prior.of(law::logDensity).within(law.getLower(), law.getUpper())
                : Prior.of(
                        value -> Lists.number(Program.invoke((Closure<?>) prior, value), "The log prior of " + name()));
    }

    private double guess(double lower, double upper, Scale scale) {
        if (statement.named().get("prior") instanceof Distribution law) {
            double median = law.quantile(0.5).doubleValue();
            if (median > lower && median < upper) {
                return median;
            }
        }
        if (Double.isFinite(upper - lower)) {
            return scale == Scale.LOG ? Math.sqrt(lower) * Math.sqrt(upper) : (lower + upper) / 2;
        }
        if (Double.isFinite(lower)) {
            return lower + Math.max(1, lower);
        }
        return Double.isFinite(upper) ? upper - Math.max(1, -upper) : 0;
    }

    private OptionalDouble number(String key, SampleView sample, Values options) {
        Object given = statement.named().get(key);
        return given == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Lists.number(
                        given instanceof Closure<?> code ? Program.invoke(code, sample, options) : given,
                        "The '" + key + "' of " + name()));
    }
}
