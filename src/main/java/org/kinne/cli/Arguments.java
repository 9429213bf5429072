package org.kinne.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Names;
import org.kinne.core.Node;
import org.kinne.core.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Reads the values of options as studies read theirs: 1e6 is a whole number, and a wrong value is told what is right. */
final class Arguments {
    private Arguments() {}

    /** Returns the value of an option that may be absent. */
    static <T> Optional<T> parse(Option<T> option, @Nullable String text) {
        return Optional.ofNullable(text).map(value -> option.parse(new Node.Scalar(value, Location.NONE)));
    }

    /** Makes every choice of {@code command} take, and suggest, its names as they are spelt in the help. */
    static void registerChoices(CommandLine command) {
        for (OptionSpec option : command.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                register(command, option.longestName(), option.type());
            }
        }
    }

    private static <T> void register(CommandLine command, String option, Class<T> choices) {
        command.registerConverter(choices, text -> {
            Map<String, T> byName = new LinkedHashMap<>();
            for (T choice : choices.getEnumConstants()) {
                byName.put(Names.of((Enum<?>) choice), choice);
            }
            return Optional.ofNullable(
                            byName.get(text.strip().toLowerCase(Locale.ROOT).replace('_', '-')))
                    .orElseThrow(() -> new BadInputException(
                            Location.of(option),
                            "There is no choice '" + text + "'. " + Names.suggest(text, byName.keySet())));
        });
    }
}
