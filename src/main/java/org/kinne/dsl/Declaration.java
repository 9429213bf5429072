package org.kinne.dsl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.kinne.core.Location;
import org.kinne.core.Names;
import org.kinne.core.Option;
import org.kinne.core.Options;
import org.kinne.dsl.data.Values;
import org.kinne.dsl.maths.Lists;

/** The name, description and options with which a script declares an estimator, a likelihood or a population. */
final class Declaration {
    private static final String ABOUT = "about";

    private final Statement statement;
    private final Map<Option<?>, List<String>> choicesByOption = new LinkedHashMap<>();

    /**
     * Reads every named argument as an option, but for 'about' and the {@code keywords}.
     *
     * @param reserved names that an option cannot have
     */
    Declaration(Statement statement, List<String> keywords, List<String> reserved) {
        this.statement = statement;
        if (!statement.name().matches("[^\\s:,=]+")) {
            throw statement.refusal("The name '" + statement.name()
                    + "' could not be given on the command line. Leave out blanks, colons, commas and '='.");
        }
        statement.named().forEach((key, value) -> {
            String name = Values.hyphenated(key);
            if (reserved.contains(name)) {
                throw statement.refusal(
                        "An option cannot be called '" + name + "' here, as that key is taken. Rename it.");
            }
            if (!key.equals(ABOUT) && !keywords.contains(key)) {
                OptionSpec spec = OptionSpec.of(value);
                choicesByOption.put(spec.named(name), spec.choices());
            }
        });
    }

    String name() {
        return statement.name();
    }

    Location place() {
        return statement.place();
    }

    String summary() {
        return Objects.toString(statement.named().get(ABOUT), "Defined in " + statement.place() + ".");
    }

    /** Returns the options that every declaration of this kind has, and then the script's own. */
    List<Option<?>> options(Option<?>... standard) {
        return Stream.concat(Stream.of(standard), choicesByOption.keySet().stream())
                .toList();
    }

    /** Returns the options in force as the script reads them. */
    Values values(Options options) {
        choicesByOption.forEach((option, choices) -> {
            String given = Option.format(options.get(option));
            if (!choices.isEmpty() && !choices.contains(given)) {
                throw options.reject(
                        option, "'" + option.name() + "' cannot be '" + given + "'. " + Names.suggest(given, choices));
            }
        });
        Map<String, Object> values = new LinkedHashMap<>(options.values());
        values.replaceAll((name, value) -> value instanceof Number number ? Lists.plain(number.doubleValue()) : value);
        return new Values("option", values);
    }
}
