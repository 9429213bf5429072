package org.kinne.dsl.language;

import org.kinne.core.BadInputException;
import org.kinne.core.SourceText;

/** Shows the line that an error points at. It uses nothing of Groovy's. */
public final class Quotes {
    private Quotes() {}

    /** Returns {@code error} with the text of its line, if that is in {@code source}. */
    public static BadInputException added(SourceText source, BadInputException error) {
        long line = error.location().line();
        if (line < 1 || !error.location().source().equals(source.name())) {
            return error;
        }
        return source.text()
                .lines()
                .skip(line - 1)
                .findFirst()
                .map(text -> "\n    " + line + " | " + text.strip())
                .filter(quote -> !error.problem().contains(quote))
                .map(quote -> new BadInputException(error.location(), error.problem() + quote, error.getCause()))
                .orElse(error);
    }
}
